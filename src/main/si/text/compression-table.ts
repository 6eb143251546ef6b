import { UserError } from '@shared/messages'
import { LARGEST_TABLE_FILE } from '@shared/text-settings'
import iconv from 'iconv-lite'

/** Twice the longest in the tables that are in use. */
const LONGEST_CODE = 64

/** START and STOP share a number, since one only ever comes before a code and the other after. */
const START = 0
const STOP = 0
const ESCAPE = 1
const NAMED_SYMBOLS: Record<string, number | undefined> = { START, STOP, ESCAPE }
const ENTRY = /^(start|stop|escape|0x[\da-f]{2}|.):([01]+):(stop|escape|0x[\da-f]{2}|.)(?::|$)/i

/** A branch has a child for each bit; a leaf is its symbol. */
type Branch = (Branch | number | undefined)[]

/** A Huffman code for each preceding character, as Freeview HD and Freesat compress their text. */
export class CompressionTable {
  private readonly trees: Branch = []

  /** Returns false if the code begins with another, or another with it. */
  add(previous: number, code: string, symbol: number): boolean {
    let branch = (this.trees[previous] ??= [])
    for (const bit of code.slice(0, -1)) {
      if (typeof branch === 'number') return false
      branch = branch[Number(bit)] ??= []
    }
    return typeof branch !== 'number' && (branch[Number(code.at(-1))] ??= symbol) === symbol
  }

  get canStart(): boolean {
    return this.trees[START] !== undefined
  }

  /** Gives no bytes for bits that the table has no code for: it is then the wrong table, and the rest is garbage. */
  expand(packed: Uint8Array): Uint8Array {
    const bytes: number[] = []
    const end = packed.length * 8
    let at = 0
    const nextBit = (): number => ((packed[at >> 3] ?? 0) >> (7 - (at++ & 7))) & 1
    for (let previous = START; at < end;) {
      if (previous === ESCAPE) {
        // Whole bytes follow, up to the first that is ASCII.
        let byte = 0
        for (let bit = 0; bit < 8; bit++) byte = (byte << 1) | nextBit()
        if (byte < 0x20 || at > end) break
        bytes.push(byte)
        if (byte < 0x80) previous = byte
        continue
      }
      let node = this.trees[previous]
      while (Array.isArray(node) && at < end) node = node[nextBit()]
      if (node === undefined) return new Uint8Array(0)
      if (node === STOP || typeof node !== 'number') break
      if (node !== ESCAPE) bytes.push(node)
      previous = node
    }
    return Uint8Array.from(bytes)
  }
}

/** UTF-8, UTF-16 in either order, or one byte a character; with or without a byte order mark. */
export function decodeTableFile(file: Uint8Array): string {
  const bytes = Buffer.from(file)
  if (bytes.includes(0)) return iconv.decode(bytes, 'utf-16')
  const text = iconv.decode(bytes, 'utf-8')
  return text.includes('\ufffd') ? bytes.toString('latin1') : text
}

function readSymbol(word: string): number {
  return word.length === 1 ? word.charCodeAt(0) : (NAMED_SYMBOLS[word.toUpperCase()] ?? parseInt(word, 16))
}

/** Each line is `previous:code:character:`. `name` is for messages. */
export function parseCompressionTable(file: Uint8Array, name: string): CompressionTable {
  if (file.length > LARGEST_TABLE_FILE) throw new UserError('text.tableTooLarge', { name })
  const table = new CompressionTable()
  for (const [index, text] of decodeTableFile(file)
    .split(/\r\n?|\n/)
    .entries()) {
    const [, previous, code = '', symbol] = ENTRY.exec(text) ?? []
    const line = index + 1
    if (previous === undefined || symbol === undefined || code.length > LONGEST_CODE) {
      if (/^\s*(#|$)/.test(text)) continue
      throw new UserError('text.tableBadLine', { name, line })
    }
    // The files list codes to follow STOP, though nothing does.
    if (/^stop$/i.test(previous)) continue
    if (!table.add(readSymbol(previous), code, readSymbol(symbol)))
      throw new UserError('text.tableClash', { name, line })
  }
  if (!table.canStart) throw new UserError('text.tableNoStart', { name })
  return table
}
