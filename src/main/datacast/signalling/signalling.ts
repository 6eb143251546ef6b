import type { Application, IpLocation, IpPlatform } from '@shared/data'
import { UserError, type Message } from '@shared/messages'
import type { DecodingContext } from '../../si/context'
import type { Descriptor, DescriptorOf } from '../../si/descriptors'
import { createContext } from '../../si/standards'
import type { Table } from '../../si/tables'
import type { Bat, Nit } from '../../si/tables/nit'
import type { ElementaryStream, Pmt } from '../../si/tables/psi'
import { applicationsOf } from '../ait/applications'
import type { Ait } from '../ait/table'
import { allOf, firstOf } from '../descriptor-space'
import { deferredLinkageNotes, platformsOf, resolveAddress, type Locator } from '../int/platforms'
import type { Int } from '../int/table'
import { parseAddress } from '../mpe/addresses'
import type { RealTimeUse } from '../mpe/mpe-receiver'
import { announce, componentTagOf, type Announcement } from './announcements'
import { CurrentSections } from './current-sections'
import {
  hasRealTimeParameters,
  TIME_SLICED_STREAM_TYPE,
  timeSlicingInInt,
  timeSlicingInNit,
  timeSlicingNotes,
} from './time-slicing'

type Announced = Announcement & { realTime: RealTimeUse | null }

function streamWithTag({ streams }: Pmt, tag: number): ElementaryStream | undefined {
  const associated = streams.find(({ descriptors }) =>
    allOf(descriptors, 'associationTag').some((one) => one.associationTag === tag),
  )
  return associated ?? streams.find((stream) => componentTagOf(stream) === (tag & 0xff))
}

/** What a multiplex's tables say about its data. */
export class Signalling {
  onChange?: () => void
  private context = createContext()
  private transportStreamId: number | null = null
  private readonly pmts = new Map<number, Pmt>()
  private readonly inSdt = new Map<number, Descriptor[]>()
  private readonly inPresentEvent = new Map<number, Descriptor[]>()
  private readonly networks = new CurrentSections<Nit | Bat>()
  private readonly ints = new CurrentSections<Int>()
  private readonly aits = new CurrentSections<Ait & { pid: number }>()
  private readonly pidsWithParity = new Set<number>()
  private announced: Map<number, Announced> | null = null

  add(table: Table, context: DecodingContext): void {
    this.context = context
    if (table.kind === 'pat') this.transportStreamId = table.transportStreamId
    else if (table.kind === 'pmt') this.pmts.set(table.serviceId, table)
    else if (table.kind === 'bat' || (table.kind === 'nit' && table.actual)) this.networks.add(table)
    else if (table.kind === 'sdt' && table.actual) {
      this.transportStreamId = table.transportStreamId
      for (const { serviceId, descriptors } of table.services) this.inSdt.set(serviceId, descriptors)
    } else if (table.kind === 'eit' && table.actual && !table.schedule && table.section.sectionNumber === 0) {
      this.inPresentEvent.set(table.serviceId, allOf(table.events[0]?.descriptors ?? [], 'dataBroadcast'))
    } else return
    this.changed()
  }

  addInt(int: Int): void {
    this.ints.add(int, int.platformId)
    this.changed()
  }

  addAit(ait: Ait, pid: number): void {
    this.aits.add({ ...ait, pid }, pid)
  }

  /** MPE-FEC sections prove that a PID has real-time parameters, whatever the tables leave out. */
  noteParity(pid: number): void {
    this.pidsWithParity.add(pid)
  }

  /** Every PID of every PMT. */
  announcements(): Map<number, Announced> {
    return (this.announced ??= this.announce())
  }

  realTimeUse(pid: number): RealTimeUse | null {
    return this.announcements().get(pid)?.realTime ?? (this.pidsWithParity.has(pid) ? { timeSlicing: null } : null)
  }

  /** EN 301 192 §11.3.1 and §11.3.3: the PID that an association or component tag means to the carousel on `from`. */
  resolveTag(from: number, tag: number): number | null {
    for (const { serviceId } of this.announcements().get(from)?.services ?? []) {
      const own = this.pmts.get(serviceId)!
      const deferred = allOf(own.descriptors, 'deferredAssociationTags').find(({ associationTags }) =>
        associationTags.includes(tag),
      )
      const pmt = deferred ? this.pmts.get(deferred.programNumber) : own
      const stream = pmt && streamWithTag(pmt, tag)
      if (stream) return stream.pid
    }
    return null
  }

  applications(): Application[] {
    return this.aits.all().flatMap((ait) => applicationsOf(ait, ait.pid))
  }

  platforms(): IpPlatform[] {
    return platformsOf(this.ints.all(), this.linkages(), this.locate, this.context)
  }

  notes(): Message[] {
    return deferredLinkageNotes(this.linkages())
  }

  resolve(address: string): IpLocation[] {
    const bytes = parseAddress(address)
    if (!bytes) throw new UserError('data.badAddress', { address })
    return resolveAddress(this.ints.all(), bytes, this.locate)
  }

  /** By the transport stream's id alone: real INTs name another original network than the SDT beside them. */
  private readonly locate: Locator = (location) => {
    const { transportStreamId, serviceId, componentTag } = location
    if (transportStreamId !== this.transportStreamId) return { ...location, pid: null, serviceName: null }
    const stream = this.pmts.get(serviceId)?.streams.find((one) => componentTagOf(one) === componentTag)
    return { ...location, pid: stream?.pid ?? null, serviceName: this.nameOf(serviceId) || null }
  }

  private linkages(): DescriptorOf<'linkage'>[] {
    return allOf(
      this.networks.all().flatMap(({ descriptors }) => descriptors),
      'linkage',
    )
  }

  private nameOf(serviceId: number): string {
    return firstOf(this.inSdt.get(serviceId) ?? [], 'service')?.name ?? ''
  }

  private changed(): void {
    this.announced = null
    this.onChange?.()
  }

  private announce(): Map<number, Announced> {
    const announced = new Map<number, Announced>()
    const inNit = timeSlicingInNit(allOf(this.networks.all(), 'nit'), this.transportStreamId)
    const inInt = new Map(
      timeSlicingInInt(this.ints.all()).map(({ location, parameters }) => [
        this.locate({ ...location, platformId: 0 }).pid,
        parameters,
      ]),
    )
    for (const { serviceId, streams } of this.pmts.values()) {
      const described = [...(this.inPresentEvent.get(serviceId) ?? []), ...(this.inSdt.get(serviceId) ?? [])]
      for (const stream of streams) {
        const hasOwnType = stream.streamType === TIME_SLICED_STREAM_TYPE
        const parameters = inInt.get(stream.pid) ?? (hasOwnType ? inNit : undefined)
        const usesRealTime = parameters ? hasRealTimeParameters(parameters) : hasOwnType
        const fresh = announce(stream, described, this.context)
        const earlier = announced.get(stream.pid)
        const notes = [...fresh.notes, ...(parameters ? timeSlicingNotes(parameters) : [])]
        announced.set(stream.pid, {
          ...(earlier?.kind
            ? earlier
            : { ...fresh, notes, realTime: usesRealTime ? { timeSlicing: parameters?.timeSlicing ?? null } : null }),
          services: [...(earlier?.services ?? []), { serviceId, name: this.nameOf(serviceId) }],
        })
      }
    }
    return announced
  }
}
