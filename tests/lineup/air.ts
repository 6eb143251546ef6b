import { join } from 'node:path'
import { Lineup } from '@main/lineup/lineup'
import { ServiceCatalogue } from '@main/lineup/service-catalogue'
import { BitWriter } from '@main/mpeg/bit-writer'
import { Multiplex } from '@main/si/multiplex'
import * as si from '@main/simulator/tables'
import { formatChannelNumber } from '@shared/channel'
import type { Tuning } from '@shared/tuning'
import { onTestFinished } from 'vitest'
import { scratchFolder } from '../support/scratch'

export const NETWORK = 0x20fa

export interface Service {
  id: number
  name: string
  number?: number
  visible?: boolean
  /** Its number in the HD simulcast descriptor. */
  hd?: number
  type?: number
  runningStatus?: number
  descriptors?: Uint8Array[]
  pmtDescriptors?: Uint8Array[]
}

export interface Mux {
  ts: number
  megahertz: number
  services: Service[]
  originalNetworkId?: number
  /** In place of the delivery descriptor, the service list and the numbers. */
  loop?: Uint8Array[]
}

export interface Network {
  muxes: Mux[]
  networkId?: number
  name?: string
  descriptors?: Uint8Array[]
  serviceLists?: boolean
  version?: number
}

export const dvbt = (megahertz: number): Tuning => ({ system: 'dvbt', frequency: megahertz * 1e6, bandwidth: 8e6 })

export function raw(tag: number, hex: string) {
  return si.writeDescriptor(tag, new BitWriter().bytes(Buffer.from(hex.replaceAll(' ', ''), 'hex')))
}

function loopOf({ megahertz, services }: Mux, serviceLists: boolean) {
  const labels = (key: 'number' | 'hd') =>
    si.logicalChannelDescriptor(
      services.flatMap(({ id, visible, ...numbers }) =>
        numbers[key] === undefined ? [] : { serviceId: id, number: numbers[key], visible: key === 'hd' || visible },
      ),
    )
  const signal = { modulation: '64qam', codeRate: '2/3', guardInterval: '1/4', transmissionMode: '8k' } as const
  const listed = services.map(({ id, type = 1 }) => ({ serviceId: id, serviceType: type }))
  return [
    si.terrestrialDeliveryDescriptor({ frequency: megahertz * 1e6, bandwidth: 8_000_000, ...signal }),
    ...(serviceLists ? [si.serviceListDescriptor(listed)] : []),
    si.privateDataSpecifierDescriptor(si.EACEM_SPECIFIER),
    labels('number'),
    Uint8Array.of(0x88, ...labels('hd').subarray(1)),
  ]
}

/** The sections of one multiplex of a network, each with its PID. */
export function sectionsOf(network: Network, mux: Mux): [pid: number, section: Uint8Array][] {
  const { muxes, networkId = 1, name = 'Network', descriptors = [], serviceLists = true, version = 0 } = network
  const { ts: transportStreamId, originalNetworkId = NETWORK } = mux
  const programs = mux.services.map(({ id }, index) => ({ serviceId: id, pmtPid: 0x100 + index * 8 }))
  const pmts = programs.map(({ serviceId, pmtPid }, index): [number, Uint8Array] => {
    const streams = [{ streamType: 2, pid: pmtPid + 1 }]
    const descriptors = mux.services[index]!.pmtDescriptors
    return [pmtPid, si.writePmt({ serviceId, version, pcrPid: pmtPid + 1, streams, descriptors })]
  })
  const services = mux.services.map(({ id, name, type = 1, runningStatus, descriptors = [] }) => ({
    serviceId: id,
    runningStatus,
    descriptors: [si.serviceDescriptor({ serviceType: type, provider: '', name }), ...descriptors],
  }))
  const transportStreams = muxes.map((one) => ({
    transportStreamId: one.ts,
    originalNetworkId: one.originalNetworkId ?? NETWORK,
    descriptors: one.loop ?? loopOf(one, serviceLists),
  }))
  const nit = si.writeNit({
    networkId,
    version,
    descriptors: [si.networkNameDescriptor(name), ...descriptors],
    transportStreams,
  })
  const on =
    (pid: number) =>
    (section: Uint8Array): [number, Uint8Array] => [pid, section]
  return [
    [0, si.writePat({ transportStreamId, version, programs })],
    ...pmts,
    ...si.writeSdt({ originalNetworkId, transportStreamId, version, services }).map(on(0x11)),
    ...nit.map(on(0x10)),
  ]
}

/** A line-up on a clock of its own, with shortcuts to tell it what is on the air. */
export class Receiver {
  now = Date.UTC(2026, 0, 1)
  lineup!: Lineup
  private readonly path = join(scratchFolder(), 'lineup.json')
  private version = 0

  static async open() {
    const receiver = new Receiver()
    await receiver.restart()
    onTestFinished(() => receiver.lineup.settled())
    return receiver
  }

  async restart() {
    await this.lineup?.settled()
    const report = (problem: unknown) => {
      throw new Error(JSON.stringify(problem))
    }
    this.lineup = await Lineup.open(this.path, report, () => this.now)
  }

  /** As a scan does. */
  scan(network: Network, { muxes = network.muxes, quality = 0.8, sourceId = 'aerial', inUse = [] as string[] } = {}) {
    for (const mux of muxes) {
      const catalogue = new ServiceCatalogue()
      this.play(network, mux, (table) => catalogue.add(table))
      this.lineup.receive({ route: { sourceId, tuning: dvbt(mux.megahertz) }, quality, catalogue }, new Set(inUse))
    }
  }

  /** As a tuner does that is there for the guide or a recording. */
  visit(network: Network, muxes = network.muxes) {
    for (const mux of muxes) {
      const target = this.target(mux.megahertz)!
      this.play(network, mux, (table) => this.lineup.absorb(table, target))
    }
  }

  target(megahertz: number) {
    const isThere = ({ tuning }: { tuning: Tuning }) => 'frequency' in tuning && tuning.frequency === megahertz * 1e6
    return this.lineup.multiplexes().find(({ routes }) => routes.some(isThere))
  }

  list() {
    return this.lineup
      .channels()
      .map((one) => `${formatChannelNumber(one)} ${one.name}${one.hidden ? ' (hidden)' : ''}`)
  }

  entry(name: string) {
    return this.lineup.entries().find((one) => one.name === name)!
  }

  private play(network: Network, mux: Mux, listener: Parameters<Multiplex['tables']['on']>[0]) {
    const multiplex = new Multiplex({ standard: 'dvb' })
    multiplex.tables.on(listener)
    this.now += 1000
    const version = this.version++ % 32
    for (const [pid, section] of sectionsOf({ ...network, version }, mux)) multiplex.pushSection(section, pid)
  }
}
