import { AribCaptionDecoder } from '@main/media/subtitles/arib-captions'
import { checkScreen } from '../checks'
import { asPes, pick, recordsOf } from '../input'

/** The first byte chooses the profile. Each record is the data of a PES packet. */
export function fuzz(input: Buffer): void {
  const decoder = new AribCaptionDecoder(pick(['caption', 'oneSegCaption'] as const, input[0]))
  for (const [time, pes] of recordsOf(input.subarray(1)).map(asPes).entries()) {
    decoder.push(pes, time).forEach(checkScreen)
  }
}
