import { HOUR, MINUTE, SECOND, type Instant, type Span } from '@shared/time'
import { cycle, modulo } from '../arithmetic'
import type { Content, OnAir, Programme, Timetable } from './programme'

export interface Airing extends Programme {
  /** When it really is on the air: two spans if it is interrupted. */
  onAir: Span[]
}

interface Turn extends Content {
  /** Seconds from the announced start. */
  seconds: [from: number, to: number][]
}

const SLOT = 2 * MINUTE
/** From the epoch to the first announced start: time enough to find the Record button. */
const LEAD = 25 * SECOND
const STARTS_SOON = 10 * SECOND
/** From the start of a schedule to the end of its two-minute listings. Placeholders follow. */
const LISTED_IN_FULL = 9 * HOUR
const SLOTS_PER_PLACEHOLDER = 90

/** Event ids: each kind has its own range, and goes round it. */
const ID_RANGE = 0x4000
const FIRST_ID = { turn: 0x1000, flash: 0x5000, placeholder: 0x9000 }

const TURNS: Turn[] = [
  {
    title: 'Fashionably Late',
    summary: 'Starts 20 seconds late. Record this one first.',
    description:
      'The programme before this one overruns, so this one starts and ends 20 seconds after its listed times. A timer would catch the wrong beginning and lose the end. Press Record: NowNext follows the broadcaster’s signal and gets all of it.',
    genre: 0x14,
    colour: [214, 64, 96],
    seconds: [[20, 140]],
  },
  {
    title: 'Making Up Time',
    summary: 'Starts 20 seconds late and ends on time.',
    description:
      'Cut short to get the channel back on schedule. Record it, and the recording plays from its real start, with nothing of the programme before.',
    genre: 0x47,
    colour: [16, 140, 132],
    seconds: [[20, 120]],
  },
  {
    title: 'Hold That Thought',
    summary: 'Interrupted by a 20-second news flash.',
    description:
      'After 45 seconds a news flash breaks in. Then the programme returns, and ends 20 seconds late. Record it, and NowNext keeps both parts and marks the news as a break.',
    genre: 0x33,
    colour: [112, 72, 208],
    seconds: [
      [0, 45],
      [65, 140],
    ],
  },
  {
    title: 'The Short Cut',
    summary: 'Starts 20 seconds late, because of the news flash.',
    description:
      'The news flash has pushed everything back, and this programme gives up 20 seconds to end on time. Record it together with the one before: both are complete, on one tuner.',
    genre: 0xa1,
    colour: [204, 116, 16],
    seconds: [[20, 120]],
  },
  {
    title: 'On the Dot',
    summary: 'Starts and ends exactly as listed.',
    description: 'The only punctual programme on this channel. Record it to compare its timeline with the others.',
    genre: 0x31,
    colour: [56, 140, 48],
    seconds: [[0, 120]],
  },
  {
    title: 'Extra Time',
    summary: 'Starts on time and overruns by 20 seconds.',
    description:
      'The scores are level, so play goes on for 20 seconds after the listed end. Record it, and NowNext stays until the final whistle.',
    genre: 0x43,
    colour: [32, 100, 216],
    seconds: [[0, 140]],
  },
]

const NEWS_FLASH: Content = {
  title: 'News Flash',
  summary: 'Not in the listings. The interrupted programme returns in 20 seconds.',
  description: '',
  genre: 0x21,
  colour: [120, 16, 20],
}

const PLACEHOLDER: Content = {
  title: 'Two-Minute Programmes',
  summary: 'The listings for these hours follow at least three hours ahead.',
  description:
    'A new programme every two minutes, and hardly one on time. To see NowNext follow them, go back to now and record the next.',
  genre: 0x30,
  colour: [64, 72, 88],
}

/** Everything that this channel ever shows, from what is on at the epoch. */
export const TWO_MINUTE_CONTENTS: Content[] = [...TURNS.slice(-1), ...TURNS.slice(0, -1), NEWS_FLASH]

const slotStart = (epoch: Instant, slot: number): Instant => epoch + LEAD + slot * SLOT
const slotAt = (epoch: Instant, instant: Instant): number => Math.floor((instant - epoch - LEAD) / SLOT)
const idOf = (kind: keyof typeof FIRST_ID, count: number): number => FIRST_ID[kind] + modulo(count, ID_RANGE)

function turnIn(epoch: Instant, slot: number): Airing {
  const { seconds, ...content } = cycle(TURNS, slot)
  const start = slotStart(epoch, slot)
  return {
    ...content,
    eventId: idOf('turn', slot),
    programmeCrid: `/two-minutes/${start / SECOND}`,
    seriesCrid: `/two-minutes/series-${modulo(slot, TURNS.length) + 1}`,
    announced: { from: start, to: start + SLOT },
    onAir: seconds.map(([from, to]) => ({ from: start + from * SECOND, to: start + to * SECOND })),
  }
}

/** A slot's programme, and the news flash that fills its gap if it has one. */
function airingsIn(epoch: Instant, slot: number): Airing[] {
  const turn = turnIn(epoch, slot)
  const [before, after] = turn.onAir
  if (!before || !after) return [turn]
  const gap = { from: before.to, to: after.from }
  return [turn, { ...NEWS_FLASH, eventId: idOf('flash', slot), announced: gap, onAir: [gap] }]
}

/** The truth about channel 1: every event, news flashes too, that is really on the air at some time in the span. */
export function twoMinuteTruth(epoch: Instant, { from, to }: Span): Airing[] {
  const airings: Airing[] = []
  for (let slot = slotAt(epoch, from) - 1; slot <= slotAt(epoch, to); slot++) airings.push(...airingsIn(epoch, slot))
  return airings.filter(({ onAir }) => onAir.some((span) => span.from < to && span.to > from))
}

function schedule(epoch: Instant, { from, to }: Span): Programme[] {
  const programmes: Programme[] = []
  for (let slot = slotAt(epoch, from - 1) + 1; slotStart(epoch, slot) < to;) {
    const start = slotStart(epoch, slot)
    if (start < from + LISTED_IN_FULL) {
      programmes.push(turnIn(epoch, slot++))
      continue
    }
    const block = Math.floor(slot / SLOTS_PER_PLACEHOLDER)
    slot = (block + 1) * SLOTS_PER_PLACEHOLDER
    const announced = { from: start, to: slotStart(epoch, slot) }
    programmes.push({ ...PLACEHOLDER, eventId: idOf('placeholder', block), announced })
  }
  return programmes
}

function onAir(epoch: Instant, now: Instant): OnAir {
  const present = twoMinuteTruth(epoch, { from: now, to: now + 1 })[0]!
  const slot = slotAt(epoch, present.announced.from)
  const turn = turnIn(epoch, slot)
  if (turn.eventId !== present.eventId) return { present, following: turn, followingStatus: 'pausing' }
  const following = turnIn(epoch, slot + 1)
  const isSoon = following.onAir[0]!.from - now <= STARTS_SOON
  return { present, following, followingStatus: isSoon ? 'startsSoon' : 'notRunning' }
}

/** The epoch is a whole second. */
export function twoMinuteTimetable(epoch: Instant): Timetable {
  return { schedule: (span) => schedule(epoch, span), onAir: (now) => onAir(epoch, now) }
}
