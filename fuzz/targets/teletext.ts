import { teletextScreen } from '@main/media/subtitles/teletext-subtitles'
import { readPdcSignals } from '@main/si/vbi/pdc'
import { TeletextDecoder } from '@main/si/vbi/teletext'
import { layOutPage } from '@main/si/vbi/teletext-cells'
import { check } from '../checks'
import { asPes, recordsOf } from '../input'

/** Each record is the data of a PES packet, read as teletext and for PDC and VPS labels. */
export function fuzz(input: Buffer): void {
  const decoder = new TeletextDecoder()
  for (const [time, pes] of recordsOf(input).map(asPes).entries()) {
    readPdcSignals(pes)
    decoder.push(pes, time).forEach(teletextScreen)
  }
  for (const rows of decoder.pages().map(layOutPage)) {
    check(rows.length === 25 && rows.every(({ length }) => length === 40), 'a page has 25 rows of 40 cells')
  }
}
