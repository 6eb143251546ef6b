import type { Delivery } from '@shared/player'
import type { SubtitleScreen } from '@shared/subtitles'
import { TeletextDecoder } from '../../si/vbi/teletext'
import type { SubtitleStream } from '../player/program'
import type { Unit } from '../player/unit-reader'
import { AribCaptionDecoder } from './arib-captions'
import { DvbSubtitleDecoder } from './dvb-subtitles'
import { teletextScreen } from './teletext-subtitles'

interface Decoder {
  push(pes: Uint8Array, time: number): SubtitleScreen[]
}

/** Decodes all of a service's subtitle tracks, so that changing between them takes no time, and its teletext. */
export class SubtitleDecoders {
  teletext: TeletextDecoder | null = null
  private readonly decoders = new Map<string, Decoder>()

  /** Call it after a seek. The teletext pages stay. */
  forgetSubtitles(): void {
    this.decoders.clear()
  }

  push({ pid, program, pes, time }: Unit): Delivery['screens'] {
    const { teletext } = program
    const pages =
      pid === teletext?.pid ? (this.teletext ??= new TeletextDecoder(teletext.language)).push(pes, time) : []
    return program.subtitles.flatMap((stream) => {
      if (stream.pid !== pid) return []
      const screens =
        stream.format === 'teletext'
          ? pages.filter(({ number }) => number === stream.page).map(teletextScreen)
          : this.decoderOf(stream).push(pes, time)
      return screens.map((screen) => ({ ...screen, trackId: stream.id }))
    })
  }

  private decoderOf(stream: Exclude<SubtitleStream, { format: 'teletext' }>): Decoder {
    const decoder =
      this.decoders.get(stream.id) ??
      (stream.format === 'dvb'
        ? new DvbSubtitleDecoder(stream.pageIds)
        : new AribCaptionDecoder(stream.oneSeg ? 'oneSegCaption' : 'caption'))
    this.decoders.set(stream.id, decoder)
    return decoder
  }
}
