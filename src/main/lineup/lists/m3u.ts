import { parseQuery } from '../../sources/satip/query'
import { isComment, type ListEntry, type ListItem } from './entry'
import type { Line } from './text-lines'
import { badValue } from './tuning-fields'

const ADDRESS = /^(rtsp|satip|https?):\/\//i
const INFO = /^# *extinf *:/i

export function looksLikeM3u(lines: Line[]): boolean {
  return /^#extm3u/i.test(lines[0]?.text ?? '') || lines.some(({ text }) => INFO.test(text) || ADDRESS.test(text))
}

/** `#EXTINF:0 tvg-chno="7",Name`, or `#EXTINF:0,7. Name` as in SAT>IP 1.2.2 Appendix B. */
function readInfo(info: string): Omit<ListEntry, 'tuning'> {
  const comma = info.replace(/"[^"]*"/g, (quoted) => ' '.repeat(quoted.length)).indexOf(',')
  const title = comma < 0 ? '' : info.slice(comma + 1).trim()
  const [, major, minor] = /tvg-chno="(\d{1,4})(?:\.(\d{1,4}))?"/i.exec(info) ?? []
  const [, prefix, rest] = (major === undefined && /^(\d{1,4})\. +(.+)$/.exec(title)) || []
  return {
    name: (rest ?? title) || undefined,
    number: Number(major ?? prefix) || undefined,
    minorNumber: minor === undefined ? undefined : Number(minor),
  }
}

function readAddress(address: string, info: string): ListEntry {
  if (!ADDRESS.test(address) || !/[?&;]freq=/i.test(address)) throw badValue('list.notSatip', address)
  const query = address.slice(address.indexOf('?')).split('#', 1)[0]!.replace(/&amp;/gi, '&')
  return { tuning: parseQuery(query).tuning, ...readInfo(info) }
}

/** The host in each address is passed over: the list is for whichever source is being scanned. */
export function m3uItems(lines: Line[]): ListItem[] {
  const items: ListItem[] = []
  let latestInfo = ''
  for (const line of lines) {
    if (INFO.test(line.text)) latestInfo = line.text
    if (isComment(line)) continue
    const info = latestInfo
    items.push({ line: line.number, read: () => readAddress(line.text, info) })
    latestInfo = ''
  }
  return items
}
