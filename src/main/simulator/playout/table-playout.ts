import { SectionPacketiser } from '../../mpeg/section-writer'
import { cycle } from '../arithmetic'
import type { PidFilter } from '../broadcast'
import type { Channel, Multiplex } from '../guide/network'
import type { Studio } from '../media/studio'
import { TablePid, writeTdt } from '../tables'
import type { EventTables } from './event-tables'
import { nitOf, patOf, pmtOf, sdtOf, totOf } from './network-tables'
import { STEP, STEPS_PER_SECOND, type Playout } from './step'

/** The sections that one PID carries in a step. */
type Carousel = (step: number) => Uint8Array[]

const PSI_STEPS = 2
const SCHEDULE_STEPS = 8 * STEPS_PER_SECOND
const HALF_SECOND_STEPS = Math.ceil(STEPS_PER_SECOND / 2)

/** Once a second, a section a step from the given one on, which keeps them 25 ms apart (EN 300 468 §5.1.4.1). */
function eachSecond(firstStep: number, sections: Uint8Array[]): Carousel {
  return (step) => sections.filter((_, index) => step % STEPS_PER_SECOND === firstStep + index)
}

function pmtCarousel(channel: Channel, studio: Studio): Carousel {
  const byCodec = { h264: pmtOf(channel, 'h264'), mpeg2: pmtOf(channel, 'mpeg2') }
  return (step) => (step % PSI_STEPS === 0 ? [byCodec[studio.codec]] : [])
}

/** The time goes out on the second, so it is exact though it has no fractions. */
function timeCarousel(step: number): Uint8Array[] {
  if (step % STEPS_PER_SECOND !== 0) return []
  return step % (5 * STEPS_PER_SECOND) === 0 ? [writeTdt(step * STEP), totOf(step * STEP)] : [writeTdt(step * STEP)]
}

function eitCarousel(multiplex: Multiplex, guide: EventTables[]): Carousel {
  return (step) => {
    const now = step * STEP
    const sections: Uint8Array[] = []
    const isActual = (tables: EventTables): boolean => multiplex.channels.includes(tables.channel)

    // Programmes change on the second, so news of a change leaves in the same step as its first picture.
    for (const tables of guide) {
      const actual = isActual(tables)
      const section = (step % STEPS_PER_SECOND) % (actual ? HALF_SECOND_STEPS : STEPS_PER_SECOND)
      if (section < 2) sections.push(tables.presentFollowing(now, actual)[section]!)
    }

    // Writing a schedule takes a while, so a step writes one at most.
    const unwritten = guide.filter((tables) => !tables.hasScheduleReady(now, isActual(tables)))
    for (const [index, tables] of guide.entries()) {
      if (unwritten.indexOf(tables) > 0) continue
      const schedule = tables.schedule(now, isActual(tables))
      const sentBy = (at: number): number => Math.floor(((at + index) * schedule.length) / SCHEDULE_STEPS)
      for (let count = sentBy(step); count < sentBy(step + 1); count++) sections.push(cycle(schedule, count))
    }
    return sections
  }
}

/** The PSI and SI of one multiplex, each at its own rate. */
export function tablePlayout(
  multiplex: Multiplex,
  network: Multiplex[],
  guide: EventTables[],
  studio: Studio,
): Playout {
  const pat = patOf(multiplex)
  const sdts = network.flatMap((described) => sdtOf(described, described === multiplex))
  const carousels: [number, Carousel][] = [
    [TablePid.pat, (step) => (step % PSI_STEPS === 0 ? [pat] : [])],
    ...multiplex.channels.map((channel): [number, Carousel] => [channel.pmtPid, pmtCarousel(channel, studio)]),
    [TablePid.nit, eachSecond(8, nitOf(network))],
    [TablePid.sdt, eachSecond(4, sdts)],
    [TablePid.time, timeCarousel],
    [TablePid.eit, eitCarousel(multiplex, guide)],
  ]
  const lanes = carousels.map(([pid, carousel]) => ({ packetiser: new SectionPacketiser(pid), carousel }))
  return {
    play(step: number, wanted: PidFilter, output: Uint8Array[]): void {
      for (const { packetiser, carousel } of lanes) {
        if (wanted(packetiser.pid)) for (const section of carousel(step)) output.push(packetiser.packets(section))
      }
    },
  }
}
