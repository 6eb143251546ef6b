import { SECOND, type Instant } from '@shared/time'
import { TICKS_PER_SECOND } from '../../mpeg/packet'
import { cycle, hash } from '../arithmetic'
import type { PidFilter } from '../broadcast'
import type { Channel } from '../guide/network'
import type { Content } from '../guide/programme'
import type { Card } from '../media/card'
import { SOUND_FRAME, type Clip } from '../media/format'
import { TUNE_COUNT } from '../media/recipes'
import type { Studio } from '../media/studio'
import { PesPacketiser, StreamId } from './pes'
import { STEP, STEPS_PER_SECOND, type Playout } from './step'

/** How long a frame waits in the receiver: 280 ms. */
const DECODER_DELAY = 25_200
/** Five frames of sound last as long as three steps. */
const STEPS_PER_SOUND_PACKET = 3
const FRAMES_PER_SOUND_PACKET = (STEPS_PER_SOUND_PACKET * STEP) / SOUND_FRAME.milliseconds

interface Cue {
  second: number
  picture: Clip | null
  tunes: Clip[]
}

export function cardOf(channel: Channel, { title, colour }: Content): Card {
  return { channel: `${channel.number}  ${channel.name}`, title, colour }
}

export function pcrPidOf(channel: Channel): number {
  return channel.videoPid ?? channel.sounds[0]!.pid
}

/** A channel's picture, sound and clock. All times come from the step, so a change of clip cannot break them. */
export class ChannelPlayout implements Playout {
  private readonly video: PesPacketiser | null
  private readonly sounds: PesPacketiser[]
  private cued: Cue | null = null

  constructor(
    private readonly channel: Channel,
    private readonly studio: Studio,
    private readonly epoch: Instant,
  ) {
    this.video = channel.videoPid === null ? null : new PesPacketiser(channel.videoPid, StreamId.video)
    this.sounds = channel.sounds.map(({ pid }) => new PesPacketiser(pid, StreamId.audio))
  }

  play(step: number, wanted: PidFilter, output: Uint8Array[]): void {
    const pcr = (step * STEP - this.epoch) * (TICKS_PER_SECOND / SECOND)
    const pts = pcr + DECODER_DELAY
    if (this.video && wanted(this.video.pid)) {
      const { picture } = this.cue(step)
      const isKey = step % STEPS_PER_SECOND === 0
      output.push(picture ? this.video.packets([cycle(picture, step)], pts, { pcr, isKey }) : this.video.clock(pcr))
    }
    for (const [index, sound] of this.sounds.entries()) {
      if (!wanted(sound.pid)) continue
      if (sound.pid === pcrPidOf(this.channel)) output.push(sound.clock(pcr))
      if (step % STEPS_PER_SOUND_PACKET !== 0) continue
      const tune = this.cue(step).tunes[index]!
      const first = (step / STEPS_PER_SOUND_PACKET) * FRAMES_PER_SOUND_PACKET
      const frames = Array.from({ length: FRAMES_PER_SOUND_PACKET }, (_, frame) => cycle(tune, first + frame))
      output.push(sound.packets(frames, pts))
    }
  }

  /** Clips change only with the second, which is where their key frames are. */
  private cue(step: number): Cue {
    const second = Math.floor(step / STEPS_PER_SECOND)
    if (this.cued?.second === second) return this.cued
    const { channel, studio } = this
    const { present, following } = channel.timetable.onAir(second * SECOND)
    const picture = this.video && studio.picture(cardOf(channel, present))
    const tunes = this.sounds.map((_, index) => studio.sound((hash(present.title) + index) % TUNE_COUNT))
    if (this.video) studio.prepare(cardOf(channel, following))
    return (this.cued = { second, picture, tunes })
  }
}
