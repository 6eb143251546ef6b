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

const HIGHEST_TERRESTRIAL_FREQUENCY = 1e9

function tuningOf(descriptor: Descriptor, current: Tuning): Tuning | null {
  if (descriptor.kind === 'satelliteDelivery' && 'polarisation' in current) {
    return {
      system: descriptor.s2 ? 'dvbs2' : 'dvbs',
      frequency: descriptor.frequency,
      polarisation: POLARISATIONS[descriptor.polarisation]!,
      symbolRate: descriptor.symbolRate,
      position: current.position,
      modulation: SATELLITE_MODULATIONS[descriptor.modulation],
      codeRate: CODE_RATES[descriptor.innerFec],
      rollOff: ROLL_OFFS[descriptor.rollOff],
    }
  }
  if (descriptor.kind === 'cableDelivery' && current.system.startsWith('dvbc')) {
    const { frequency, symbolRate } = descriptor
    return { system: 'dvbc', frequency, symbolRate, modulation: CABLE_MODULATIONS[descriptor.modulation] }
  }
  // Networks of many transmitters send all ones for the frequency.
  if (descriptor.kind === 'terrestrialDelivery' && descriptor.frequency < HIGHEST_TERRESTRIAL_FREQUENCY) {
    const { frequency, bandwidth } = descriptor
    return current.system.startsWith('dvbt') ? { system: 'dvbt', frequency, bandwidth } : null
  }
  return null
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
    .flatMap(({ descriptors }) => descriptors.flatMap((descriptor) => tuningOf(descriptor, current) ?? []))
    .filter((tuning) => tuningSchema.safeParse(tuning).success)
}
