import { TELETEXT_COLUMNS, TELETEXT_ROWS, type TeletextCell } from '@shared/teletext'
import type { TeletextPage } from './teletext'
import { characterOf, characterSet, enhancedCharacter, type CharacterSet } from './teletext-characters'

/** EN 300 706 table 26. The eight codes from 0x00 choose a text colour, and those from 0x10 a mosaic colour. */
const Code = {
  endBox: 0x0a,
  startBox: 0x0b,
  normalSize: 0x0c,
  doubleHeight: 0x0d,
  doubleSize: 0x0f,
  conceal: 0x18,
  contiguous: 0x19,
  separated: 0x1a,
  blackBackground: 0x1c,
  newBackground: 0x1d,
  hold: 0x1e,
  release: 0x1f,
} as const
const WHITE = 7
const ROW_ADDRESSES = 40
const RowMode = { fullRowColour: 0x01, setPosition: 0x04, headerRow: 0x07, end: 0x1f } as const

/** §12.2. Some attributes take effect in their own cell, and the others in the next. */
function layOutRow(codes: Uint8Array, set: CharacterSet): TeletextCell[] {
  const look: Omit<TeletextCell, 'text'> = { colour: WHITE, background: 0 }
  let inMosaics = false
  let separated = false
  let holding = false
  let held: Pick<TeletextCell, 'mosaic' | 'separated'> = {}

  return [...codes].map((code) => {
    if (code === Code.normalSize && look.tall) [look.tall, held] = [false, {}]
    else if (code === Code.conceal) look.concealed = true
    else if (code === Code.contiguous || code === Code.separated) separated = code === Code.separated
    else if (code === Code.blackBackground) look.background = 0
    else if (code === Code.newBackground) look.background = look.colour
    else if (code === Code.hold) holding = true

    const isMosaic = inMosaics && (code & 0x20) !== 0
    if (isMosaic) held = { mosaic: (code & 0x1f) | ((code & 0x40) >> 1), separated }
    const showsHeld = isMosaic || (code < 0x20 && holding)
    const cell = { ...look, ...(showsHeld && held), text: isMosaic ? ' ' : characterOf(set, code) }

    if ((code & ~0x17) === 0) {
      if (inMosaics !== code >= 0x10) held = {}
      inMosaics = code >= 0x10
      look.colour = code & 7
      delete look.concealed
    } else if (code === Code.startBox || code === Code.endBox) look.boxed = code === Code.startBox
    else if (code === Code.doubleHeight || code === Code.doubleSize) [look.tall, held] = [true, {}]
    else if (code === Code.release) holding = false
    return cell
  })
}

/** §12.3: the characters that the page's own set lacks. */
function enhance(rows: TeletextCell[][], triplets: (number | null)[]): void {
  let row = 0
  for (const triplet of triplets) {
    if (triplet === null) continue
    const [address, mode, data] = [triplet & 0x3f, (triplet >> 6) & 0x1f, triplet >> 11]
    if (address < ROW_ADDRESSES) {
      const cell = rows[row]![address]!
      const text = enhancedCharacter(mode, data)
      if (text !== null) rows[row]![address] = { ...cell, text, mosaic: undefined }
    } else if (mode === RowMode.end) return
    else if (mode === RowMode.headerRow) row = 0
    else if (mode === RowMode.setPosition || mode === RowMode.fullRowColour) row = address - ROW_ADDRESSES || 24
  }
}

/** The page as it is shown, row by row. */
export function layOutPage(page: TeletextPage): TeletextCell[][] {
  const set = characterSet(page.characterGroup, page.nationalOption)
  const rows = Array.from({ length: TELETEXT_ROWS }, (_, row) =>
    layOutRow(page.codes.subarray(row * TELETEXT_COLUMNS, (row + 1) * TELETEXT_COLUMNS), set),
  )
  enhance(rows, page.enhancements.flat())
  for (let row = 1; row < TELETEXT_ROWS - 1; row++) {
    if (!rows[row]!.some(({ tall }) => tall)) continue
    // What is sent for the row under double-height text is not shown.
    rows[row + 1] = rows[row]!.map(({ colour, background }) => ({ text: ' ', colour, background }))
  }
  return rows
}
