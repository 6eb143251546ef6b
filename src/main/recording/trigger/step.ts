import { eventSpan, type GuideEvent, type TimedEvent } from '@shared/event'
import { message, type Message } from '@shared/messages'
import { MINUTE, SECOND, type Instant, type Span } from '@shared/time'
import { isProgrammeLabel, sameLabel, type Evidence, type Wanted } from '../../schedule/identity'
import { RunningStatus } from '../../si/tables/ids'
import type { PdcSignal } from '../../si/vbi/pdc'
import { readPdcSignal } from './pdc-labels'
import { readPresentFollowing, statusVerdict, type PresentFollowing } from './present-following'
import type { Limits, TriggerState, Verdict } from './state'
import { observe } from './track'

/** A silent signal keeps its last word this long, and is then given up for the clock. */
export const SIGNAL_TOLERANCE = 60 * SECOND

export type TriggerInput =
  | { kind: 'tick' }
  | { kind: 'guide'; event: TimedEvent; announced: Span }
  | ({ kind: 'presentFollowing' } & PresentFollowing)
  | { kind: 'runningStatus'; eventId: number; runningStatus: number }
  | { kind: 'pdc'; signal: PdcSignal }

export interface Step {
  state: TriggerState
  /** For the recording's timeline. */
  notes: Message[]
}

/** One input's way through the trigger. It replaces the state it was given and never changes it. */
class Transition implements Step {
  readonly notes: Message[] = []

  constructor(
    public state: TriggerState,
    private readonly limits: Limits,
    private readonly now: Instant,
  ) {}

  apply(input: TriggerInput, wanted: Wanted): void {
    switch (input.kind) {
      case 'tick':
        return this.tick()
      case 'guide':
        return this.rebind(wanted, input.event, input.announced)
      case 'presentFollowing':
        return this.presentFollowing(wanted, input)
      case 'runningStatus':
        return this.runningStatus(wanted, input.eventId, input.runningStatus)
      case 'pdc':
        return this.pdc(wanted, input.signal)
    }
  }

  private tick(): void {
    const { rstVerdict, tableVerdict } = this.state
    // An RST is sent once, so with no present/following beside it its word stands.
    if (rstVerdict && !tableVerdict) this.observe('eit', rstVerdict)
    for (const name of ['eit', 'pdc'] as const) {
      const track = this.state[name]
      if (track.lost || !track.last || this.now - track.last.time <= SIGNAL_TOLERANCE) continue
      this.update({ [name]: { ...track, lost: true } })
      this.notes.push(message('timeline.signalLost', { signal: message(`timeline.signal.${name}`) }))
    }
  }

  private presentFollowing(wanted: Wanted, tables: PresentFollowing): void {
    const { verdict, match, displacedBy } = readPresentFollowing(this.state, wanted, tables, this.limits, this.now)
    if (match) this.follow(wanted, match.event, match.evidence)
    const rstVerdict = verdict === this.state.tableVerdict ? this.state.rstVerdict : null
    this.update({ tableVerdict: verdict, rstVerdict, displacedBy: displacedBy ?? this.state.displacedBy })
    this.observe('eit', rstVerdict ?? verdict)
  }

  /** The RST is ahead of present/following, so it holds until that changes (EN 300 468 §5.2.7). */
  private runningStatus(wanted: Wanted, eventId: number, runningStatus: number): void {
    if (runningStatus === RunningStatus.undefined) return
    const { parts, last } = this.state.eit
    const isWanted = eventId === wanted.event.eventId
    if (!isWanted && (runningStatus !== RunningStatus.running || last?.verdict !== 'on')) return
    const rstVerdict = isWanted ? statusVerdict(runningStatus, parts.length > 0) : 'absent'
    this.update({ rstVerdict })
    this.observe('eit', rstVerdict, true)
  }

  private pdc({ event }: Wanted, signal: PdcSignal): void {
    const verdict = isProgrammeLabel(event.pdc) && readPdcSignal(this.state, event.pdc, signal)
    if (!verdict) return
    if (typeof signal.label !== 'string' && sameLabel(event.pdc, signal.label)) {
      this.update({ pdcChannel: signal.channel })
    }
    this.observe('pdc', verdict)
  }

  private follow(wanted: Wanted, listed: GuideEvent, evidence: Evidence): void {
    const known = wanted.event
    const event = {
      ...known,
      eventId: listed.eventId,
      title: listed.title || known.title,
      start: listed.start ?? known.start,
      duration: listed.duration ?? known.duration,
      pdc: listed.pdc ?? known.pdc,
      programmeCrid: listed.programmeCrid ?? known.programmeCrid,
    }
    const span = eventSpan(event)
    this.rebind(wanted, event, evidence === 'splitPart' ? union(span, this.state.announced) : span)
  }

  private rebind(wanted: Wanted, event: TimedEvent, announced: Span): void {
    const previous = this.state.announced
    if (event.eventId !== wanted.event.eventId) {
      this.notes.push(message('timeline.newId', { from: wanted.event.eventId, to: event.eventId }))
    }
    if (Math.max(Math.abs(announced.from - previous.from), Math.abs(announced.to - previous.to)) >= MINUTE) {
      this.notes.push(message('timeline.moved', spanInWords(announced)))
    }
    this.update({ wanted: { ...wanted, event }, announced, widest: union(announced, this.state.widest) })
  }

  private observe(name: 'eit' | 'pdc', verdict: Verdict, exact = false): void {
    const before = this.state[name]
    const { track, change } = observe(before, { verdict, time: this.now, exact }, this.state.announced, this.limits)
    const signal = message(`timeline.signal.${name}`)
    this.update({ [name]: track })
    if (before.lost) this.notes.push(message('timeline.signalBack', { signal }))
    if (change) this.notes.push(message(`timeline.${change}`, { signal, time: { instant: this.now, show: 'second' } }))
  }

  private update(change: Partial<TriggerState>): void {
    this.state = { ...this.state, ...change }
  }
}

function union(a: Span, b: Span): Span {
  return { from: Math.min(a.from, b.from), to: Math.max(a.to, b.to) }
}

export function spanInWords({ from, to }: Span): Message['params'] {
  return { from: { instant: from, show: 'minute' }, to: { instant: to, show: 'minute' } }
}

/** The trigger (IEC 62216 §9.6.3): a pure function of state, one input and now. docs/recording.md has its diagram. */
export function step(state: TriggerState, input: TriggerInput, limits: Limits, now: Instant): Step {
  const transition = new Transition(state, limits, now)
  if (state.wanted) transition.apply(input, state.wanted)
  return { state: transition.state, notes: transition.notes }
}
