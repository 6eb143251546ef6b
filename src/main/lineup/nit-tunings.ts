import { tuningSchema, type Tuning } from '@shared/tuning'
import { descriptorsOf, type Descriptor } from '../si/descriptors'
import type { Nit, NitTransportStream } from '../si/tables/nit'
import { sameIds } from './multiplexes'
import type { MultiplexIds } from './service-catalogue'

/** EN 300 468 §6.2.13, each by the field's value. */
const POLARISATIONS = ['h', 'v', 'l', 'r'] as const
const ROLL_OFFS = ['0.35', '0.25', '0.20'] as const
const SATELLITE_MODULATIONS = [undefined, 'qpsk', '8psk', '16qam'] as const
const CABLE_MODULATIONS = [undefined, '16qam', '32qam', '64qam', '128qam', '256qam'] as const
const CODE_RATES = [undefined, '1/2', '2/3', '3/4', '5/6', '7/8', '8/9', '3/5', '4/5', '9/10'] as const
const TERRESTRIAL_MODULATIONS = ['qpsk', '16qam', '64qam'] as const

/** Networks of many transmitters send all ones, or zero, for the frequency. */
const isRealFrequency = (frequency: number): boolean => frequency >= 40e6 && frequency <= 1002e6

function satelliteTunings(loop: Descriptor[], position: number): Tuning[] {
  const plp = descriptorsOf(loop, 's2SatelliteDelivery')[0]?.inputStreamIdentifier
  return descriptorsOf(loop, 'satelliteDelivery').map((delivery) => ({
    system: delivery.s2 ? 'dvbs2' : 'dvbs',
    frequency: delivery.frequency,
    polarisation: POLARISATIONS[delivery.polarisation]!,
    symbolRate: delivery.symbolRate,
    position,
    modulation: SATELLITE_MODULATIONS[delivery.modulation],
    codeRate: CODE_RATES[delivery.innerFec],
    rollOff: ROLL_OFFS[delivery.rollOff],
    plp,
  }))
}

function cableTunings(loop: Descriptor[]): Tuning[] {
  return [
    ...descriptorsOf(loop, 'cableDelivery').map(({ frequency, symbolRate, modulation }): Tuning => {
      return { system: 'dvbc', frequency, symbolRate, modulation: CABLE_MODULATIONS[modulation] }
    }),
    ...descriptorsOf(loop, 'c2Delivery').map(({ frequency, dataSliceId, plpId }): Tuning => {
      return { system: 'dvbc2', frequency, dataSlice: dataSliceId, plp: plpId }
    }),
  ]
}

function terrestrialTunings(
  loop: Descriptor[],
  current: Extract<Tuning, { bandwidth: number }>,
  alternatives: boolean,
): Tuning[] {
  const listed = alternatives ? descriptorsOf(loop, 'frequencyList').flatMap(({ frequencies }) => frequencies) : []
  const [t2] = descriptorsOf(loop, 't2Delivery')
  if (t2) {
    const cells = t2.signal?.cells.flatMap(({ frequencies }) => frequencies).filter(isRealFrequency) ?? []
    // A pipe with no frequency of its own may share that of this multiplex.
    const beside = cells.length === 0 && current.system === 'dvbt2' ? [current.frequency] : []
    const frequencies = [...(alternatives || cells.length === 1 ? cells : []), ...listed, ...beside]
    const bandwidth = t2.signal?.bandwidth || current.bandwidth
    return frequencies
      .filter(isRealFrequency)
      .map((frequency) => ({ system: 'dvbt2', frequency, bandwidth, plp: t2.plpId }))
  }
  return descriptorsOf(loop, 'terrestrialDelivery').flatMap(({ frequency: main, bandwidth, constellation }) => {
    const modulation = TERRESTRIAL_MODULATIONS[constellation]
    return [main, ...listed]
      .filter(isRealFrequency)
      .map((frequency) => ({ system: 'dvbt', frequency, bandwidth, modulation }))
  })
}

function tuningsIn(loop: Descriptor[], current: Tuning, alternatives: boolean): Tuning[] {
  if ('polarisation' in current) return satelliteTunings(loop, current.position)
  if (current.system === 'dvbc' || current.system === 'dvbc2') return cableTunings(loop)
  return current.system === 'dvbt' || current.system === 'dvbt2' ? terrestrialTunings(loop, current, alternatives) : []
}

/** A dish takes in neighbours this many degrees apart, such as 28.2°E and 28.5°E. */
const SAME_POSITION = 0.5

/** A satellite's NIT may cover several orbital positions, of which the dish sees that of the multiplex itself. */
function seenByDish(streams: NitTransportStream[], own: MultiplexIds | null): NitTransportStream[] {
  const positionOf = ({ descriptors }: NitTransportStream): number | undefined =>
    descriptorsOf(descriptors, 'satelliteDelivery')[0]?.orbitalPosition
  const positions = streams.flatMap((stream) => positionOf(stream) ?? []).sort((a, b) => a - b)
  const [stated] = streams.filter((stream) => sameIds(own, stream)).flatMap((stream) => positionOf(stream) ?? [])
  const position = stated ?? positions[positions.length >> 1] ?? 0
  return streams.filter((stream) => Math.abs((positionOf(stream) ?? position) - position) <= SAME_POSITION)
}

/**
 * The multiplexes that a NIT names and that the tuner which received it can try. The `alternatives` are the
 * frequencies of the network's other transmitters, most of which are out of reach.
 */
export function tuningsInNit(
  network: Nit[],
  current: Tuning,
  own: MultiplexIds | null,
  { alternatives }: { alternatives: boolean },
): Tuning[] {
  const streams = network.flatMap(({ transportStreams }) => transportStreams)
  return seenByDish(streams, own)
    .flatMap(({ descriptors }) => tuningsIn(descriptors, current, alternatives))
    .filter((tuning) => tuningSchema.safeParse(tuning).success)
}
