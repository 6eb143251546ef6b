import type { Span } from '@shared/time'
import { TICKS_PER_SECOND, ticksBetween } from '../../mpeg/packet'
import { FileClock } from '../file-clock'
import type { ClockProbe, Sample } from './clock-probe'
import { READ_SIZE } from './tape'

/** A stretch this short is read through. */
const SHORT_BYTES = 2 * READ_SIZE
const SAMPLE_SPACING = 4 * 1024 * 1024
const MOST_SAMPLES = 256
/** How far a stretch's length may be from what its bytes suggest, before it is searched for a jump. */
const RATE_TOLERANCE = 1.3
const SLACK_SECONDS = 1
/** A still picture or an advert changes the bit rate by no more than this; beyond it, it is a jump. */
const WIDEST_RATE_CHANGE = 10

type Mark = Sample & { position: number }

const secondsBetween = (a: Sample, b: Sample): number => ticksBetween(a.ticks, b.ticks) / TICKS_PER_SECOND
/** Seconds a byte. */
const paceBetween = (a: Sample, b: Sample): number => secondsBetween(a, b) / (b.offset - a.offset)

/**
 * Relates positions to offsets without reading the file through. Between two of its marks either the clock runs on
 * unbroken, so that halving finds any position, or there are only a few bytes.
 */
export class FileIndex {
  private readonly marks: Mark[]
  private usualPace = 0

  constructor(
    private readonly probe: ClockProbe,
    private readonly gaps: Span[],
    first: Sample,
  ) {
    this.marks = [{ ...first, position: 0 }]
  }

  get duration(): number {
    return this.last.position
  }

  /** Takes in the file up to `size`. `loggedDuration` is the recorder's, or 0. */
  async extend(size: number, loggedDuration: number): Promise<void> {
    const start = this.last
    const end = size > start.offset ? await this.probe.before(size) : null
    if (!end) return
    const position = start.position + secondsBetween(start, end)
    if (loggedDuration > 0 && position >= start.position && Math.abs(position - loggedDuration) <= SLACK_SECONDS) {
      // The clock accounts for all the time that the recorder counted, so it was never reset.
      this.marks.push({ ...end, position })
      return
    }

    const count = Math.min(MOST_SAMPLES, Math.ceil((size - start.offset) / SAMPLE_SPACING))
    const samples: Sample[] = [start]
    for (let index = 1; index < count; index++) {
      const sample = await this.probe.after(Math.round(start.offset + ((size - start.offset) * index) / count))
      if (sample) samples.push(sample)
    }
    samples.push(end)
    const paces = samples.slice(1).map((sample, index) => paceBetween(samples[index]!, sample))
    if (paces.length >= 5) this.usualPace = Math.max(0, paces.sort((a, b) => a - b)[paces.length >> 1]!)
    for (const sample of samples.slice(1)) await this.reach(sample, this.usualPace)
  }

  async seek(position: number): Promise<Mark> {
    const index = Math.max(
      0,
      this.marks.findLastIndex((mark) => mark.position <= position),
    )
    let low = this.marks[index]!
    let high = (this.marks[index + 1] ?? low).offset
    while (position > low.position && high - low.offset > SHORT_BYTES) {
      const middle = Math.floor((low.offset + high) / 2)
      const sample = await this.probe.after(middle)
      const there = sample ? low.position + secondsBetween(low, sample) : Infinity
      if (sample && there <= position && there >= low.position) low = { ...sample, position: there }
      else high = middle
    }
    return low
  }

  private get last(): Mark {
    return this.marks.at(-1)!
  }

  /** Adds a mark for the sample, and one on each side of every jump on the way to it. */
  private async reach(end: Sample, pace: number): Promise<void> {
    const start = this.last
    const bytes = end.offset - start.offset
    const seconds = secondsBetween(start, end)
    const fits = (expected: number): boolean =>
      seconds >= Math.max(0, expected / RATE_TOLERANCE - SLACK_SECONDS) &&
      seconds <= expected * RATE_TOLERANCE + SLACK_SECONDS
    if (fits(bytes * pace) || fits(bytes * this.usualPace)) {
      this.marks.push({ ...end, position: start.position + seconds })
      return
    }
    const middle = bytes > SHORT_BYTES ? await this.probe.after(start.offset + Math.floor(bytes / 2)) : null
    if (!middle) return this.readThrough(end)
    // Each half vouches for the other's bit rate.
    await this.reach(middle, this.believable(paceBetween(middle, end)))
    await this.reach(end, this.believable(paceBetween(start, middle)))
  }

  private believable(pace: number): number {
    return pace > 0 && pace <= this.usualPace * WIDEST_RATE_CHANGE ? pace : this.usualPace
  }

  private async readThrough(end: Sample): Promise<void> {
    const start = this.last
    const clock = new FileClock(this.gaps)
    clock.time = start.position
    // The clock believes a jump only when it hears it twice.
    const readings = [start.ticks, ...(await this.probe.readings(start.offset, end.offset)), end.ticks, end.ticks]
    for (const ticks of readings) clock.tick(ticks)
    this.marks.push({ ...end, position: clock.time })
  }
}
