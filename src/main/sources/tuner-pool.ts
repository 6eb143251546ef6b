import type { TunerStatus } from '@shared/contract/tuners'
import { Emitter } from '@shared/emitter'
import type { Message } from '@shared/messages'
import type { Signal } from '@shared/source'
import { SECOND, type Instant } from '@shared/time'
import { Multiplex } from '../si/multiplex'
import { describeTuning } from './describe-tuning'
import { Reception, TRIES_PER_SOURCE, type Claim, type MultiplexTarget, type Route, type TunerSlot } from './reception'
import type { Source } from './source'

/** A reader's hold on a multiplex. It may be without a tuner at any time, and gets one again when it can. */
export interface Lease {
  readonly multiplex: Multiplex
  readonly claim: Claim
  readonly receiving: boolean
  readonly problem: Message | null
  readonly sourceId: string | null
  readonly tunerId: string | null
  /** Null without a tuner, and until the tuner has reported. */
  readonly signal: Signal | null
  /** The one that was tried last. */
  readonly route: Route | null
  release(): void
}

/** Shares the tuners out by precedence: one tuner, one multiplex, many readers. It acts only in `tick`. */
export class TunerPool {
  /** A multiplex that has its first reader. */
  readonly opened = new Emitter<Reception>()
  private sources: Source[] = []
  private slots: TunerSlot[] = []
  private readonly receptions = new Map<string, Reception>()
  private lastTick: Instant | null = null

  /** A source that is passed again keeps what it is doing. */
  setSources(sources: Source[]): void {
    this.sources = sources
    this.countSlots()
  }

  tuners(): { id: string; sourceId: string }[] {
    return this.slots.map(({ id, source }) => ({ id, sourceId: source.id }))
  }

  inUse(): Reception[] {
    return [...this.receptions.values()]
  }

  acquire(target: MultiplexTarget, claim: Claim): Lease {
    const known = this.receptions.get(target.id)
    const reception = known ?? new Reception(target, new Multiplex())
    reception.target = target
    reception.claims.add(claim)
    this.receptions.set(target.id, reception)
    if (!known) this.opened.emit(reception)
    return {
      multiplex: reception.multiplex,
      claim,
      get receiving() {
        return reception.receiving
      },
      get problem() {
        return reception.problem
      },
      get tunerId() {
        return reception.slot?.id ?? null
      },
      get sourceId() {
        return reception.slot?.source.id ?? null
      },
      get route() {
        return reception.route
      },
      get signal() {
        return reception.connection?.signal() ?? null
      },
      release: () => reception.claims.delete(claim),
    }
  }

  tick(now: Instant): void {
    // A clock that jumps, or a computer that slept, is no evidence of silence.
    const elapsed = Math.min(Math.max(now - (this.lastTick ?? now), 0), SECOND)
    this.lastTick = now
    for (const [id, reception] of this.receptions) {
      if (reception.claims.size > 0) continue
      reception.moveTo(null)
      this.receptions.delete(id)
    }
    this.countSlots()
    const shares = this.shareOut()
    const moving = [...this.receptions.values()].filter((one) => one.slot !== (shares.get(one) ?? null))
    for (const reception of moving) reception.moveTo(shares.get(reception) ?? null)
    for (const reception of this.receptions.values()) reception.tick(elapsed, (source) => this.markBusy(source))
  }

  status(): TunerStatus[] {
    return this.slots.map((slot) => {
      const reception = this.holderOf(slot)
      const route = reception?.route
      return {
        id: slot.id,
        sourceName: slot.source.name,
        number: slot.number,
        purposes: [...new Set([...(reception?.claims ?? [])].map(({ purpose }) => purpose))],
        tunedTo: route ? describeTuning(route.tuning) : null,
        signal: reception?.connection?.signal() ?? null,
        problem: reception?.problem ?? null,
      }
    })
  }

  async close(): Promise<void> {
    for (const reception of this.receptions.values()) reception.moveTo(null)
    this.receptions.clear()
    await Promise.all(this.slots.map((slot) => slot.free))
  }

  /** A source may change its count at any time. The tuners that it then loses are those least in use. */
  private countSlots(): void {
    const use = (slot: TunerSlot): number => {
      const holder = this.holderOf(slot)
      return holder ? 1 + Number(holder.connection !== null) + Number(holder.receiving) : 0
    }
    this.slots = this.sources.flatMap((source) => {
      const own = this.slots.filter((slot) => slot.source === source)
      const kept = own.sort((a, b) => use(b) - use(a)).slice(0, source.tunerCount)
      for (let number = 1; kept.length < source.tunerCount; number++) {
        if (kept.some((slot) => slot.number === number)) continue
        kept.push({ id: `${source.id}#${number}`, number, source, free: Promise.resolve(), busy: false })
      }
      return kept.sort((a, b) => a.number - b.number)
    })
  }

  /** Whichever of its tuners we do not have, other clients do. */
  private markBusy(source: Source): void {
    for (const slot of this.slots) if (slot.source === source) slot.busy = !this.holderOf(slot)?.connection
  }

  private holderOf(slot: TunerSlot): Reception | undefined {
    return [...this.receptions.values()].find((reception) => reception.slot === slot)
  }

  private shareOut(): Map<Reception, TunerSlot> {
    const queue = [...this.receptions.values()].sort(
      (a, b) =>
        b.precedence - a.precedence ||
        Number(b.receiving) - Number(a.receiving) ||
        Number(b.slot !== null) - Number(a.slot !== null),
    )
    const shares = new Map<Reception, TunerSlot>()
    const left = new Set(this.slots)
    for (const reception of queue) {
      const usable = [...left].filter(({ source }) => reception.target.routes.some((r) => r.sourceId === source.id))
      const [best] = usable.sort((a, b) => compareCosts(this.cost(reception, a), this.cost(reception, b)))
      if (!best) continue
      shares.set(reception, best)
      left.delete(best)
    }
    return shares
  }

  /** Lower is better, and an earlier entry outweighs all later ones. */
  private cost(reception: Reception, slot: TunerSlot): number[] {
    const sourceId = slot.source.id
    const holder = this.holderOf(slot)
    const other = holder === reception ? undefined : holder
    return [
      Number(slot.busy && reception.failuresOn(sourceId) > 0),
      Math.floor(reception.failuresOn(sourceId) / TRIES_PER_SOURCE),
      Number([...(other?.claims ?? [])].some(({ purpose }) => purpose === 'recording')),
      Number(sourceId !== reception.preferredSourceId),
      Number(holder !== reception),
      other?.precedence ?? -1,
      reception.target.routes.findIndex((route) => route.sourceId === sourceId),
    ]
  }
}

function compareCosts(a: number[], b: number[]): number {
  return a.map((value, index) => value - b[index]!).find((difference) => difference !== 0) ?? 0
}
