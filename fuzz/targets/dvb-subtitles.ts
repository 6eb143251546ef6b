import { DvbSubtitleDecoder } from '@main/media/subtitles/dvb-subtitles'
import { checkScreen } from '../checks'
import { asPes, recordsOf } from '../input'

/** Each record is the data of a PES packet. */
export function fuzz(input: Buffer): void {
  const decoder = new DvbSubtitleDecoder([1])
  for (const [time, pes] of recordsOf(input).map(asPes).entries()) decoder.push(pes, time).forEach(checkScreen)
}
