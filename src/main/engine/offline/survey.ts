import { foldText } from '@shared/fold-text'
import { memoise } from '@shared/memoise'
import type { Message } from '@shared/messages'
import { serviceKey, type ServiceIds } from '@shared/service'
import type { Instant } from '@shared/time'
import { Guide } from '../../guide/guide'
import { ServiceExtras } from '../../guide/service-extras'
import { byNumber, ServiceCatalogue, type ServiceInfo } from '../../lineup/service-catalogue'
import { isEngineeringService } from '../../si/arib/networks'
import type { ContextMaker } from '../../si/context'
import type { Multiplex } from '../../si/multiplex'
import { EmergencyWarnings } from '../emergency-warnings'
import { describeDamage } from './damage'

const foldedName = memoise(({ name }: ServiceInfo) => foldText(name))

/** Without regard to case or accents, and the same in every locale, since programs read the result. */
function byName(a: ServiceInfo, b: ServiceInfo): number {
  const [first, second] = [foldedName(a), foldedName(b)]
  return first < second ? -1 : first > second ? 1 : 0
}

/** All that one multiplex has said about services and programmes. Nothing in it expires. */
export class Survey {
  readonly guide = new Guide()
  /** The services whose PMT has come. */
  readonly carried = new Set<number>()
  readonly extras = new ServiceExtras()
  readonly emergencies = new EmergencyWarnings()
  /** The first time of day in the stream; failing that, the latest start of a present event. */
  private clock: Instant | null = null
  private latestStart: Instant | null = null
  private readonly catalogue = new ServiceCatalogue()

  constructor(readonly multiplex: Multiplex) {
    this.extras.listen(multiplex)
    this.emergencies.listen('', multiplex)
    multiplex.contextChanged.on(() => (this.clock = this.latestStart = null))
    this.guide.follow(multiplex)
    multiplex.tables.on((table) => {
      if (table.kind === 'time') this.clock ??= table.time
      if (table.kind !== 'eit') this.catalogue.add(table)
      const isPresent = table.kind === 'eit' && !table.schedule && table.section.sectionNumber === 0
      const start = isPresent ? table.events[0]?.start : null
      if (typeof start === 'number') this.latestStart = Math.max(this.latestStart ?? start, start)
    })
  }

  /** Reads the names and the guide anew, from the sections that it holds. */
  async decodeAgain(makeContext: ContextMaker): Promise<void> {
    await this.guide.decodeAgain(makeContext)
    for (const { table } of this.guide.directory.sections()) this.catalogue.add(table)
  }

  /** The stream's own date, as well as it can be told. */
  get time(): Instant | null {
    const starts = this.guide.services().flatMap((ids) => this.guide.events(serviceKey(ids))[0]?.start ?? [])
    return this.clock ?? this.latestStart ?? (starts.length > 0 ? Math.min(...starts) : null)
  }

  /** Those that the SDT, the EIT or the PAT names. */
  services(): ServiceInfo[] {
    const named = [...this.catalogue.services(), ...this.guide.services()]
    const programs = (this.multiplex.programs() ?? [])
      .filter(({ serviceId }) => this.multiplex.context.standard !== 'isdb' || !isEngineeringService(serviceId))
      .map(({ serviceId }) => this.idsOf(serviceId))
    const unique = new Map([...named, ...programs].map((ids) => [serviceKey(ids), ids]))
    return [...unique.values()]
      .map((ids) => this.catalogue.describe(ids))
      .sort((a, b) => byNumber(a, b) || byName(a, b))
  }

  /** One of the multiplex's own services. */
  service(serviceId: number): ServiceInfo {
    return this.catalogue.describe(this.idsOf(serviceId))
  }

  /** What was passed over, if anything was. */
  damage(name: string): Message | null {
    const { framer, demultiplexer, damagedSections } = this.multiplex
    return describeDamage(name, { ...demultiplexer.counts, skippedBytes: framer.skippedBytes, damagedSections })
  }

  /** Reads every PMT from now on, which a tuner has too few PID filters for. */
  watchPrograms(): void {
    const watched = new Set<number>()
    this.multiplex.tables.on((table) => {
      for (const { serviceId } of table.kind === 'pat' ? table.programs : []) {
        if (!watched.has(serviceId)) this.multiplex.watchPmt(serviceId, () => this.carried.add(serviceId))
        watched.add(serviceId)
      }
    })
  }

  private idsOf(serviceId: number): ServiceIds {
    const { multiplex } = this
    const transportStreamId = multiplex.transportStreamId() ?? 0
    const known =
      multiplex.sdtOf(serviceId) ??
      multiplex.presentOrFollowing(serviceId, 0) ??
      [...this.catalogue.services(), ...this.guide.services()].find(
        (ids) => ids.transportStreamId === transportStreamId,
      )
    return {
      originalNetworkId: known?.originalNetworkId ?? 0,
      transportStreamId: known?.transportStreamId ?? transportStreamId,
      serviceId,
    }
  }
}
