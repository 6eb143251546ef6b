import type { BitReader } from '../../mpeg/bit-reader'
import { readOrbitalPosition } from '../descriptors/delivery-satellite'
import { flagAfter, readAfter, times } from '../descriptors/fields'

const COVARIANCE_ELEMENTS = 21

function readFloat(bits: BitReader): number {
  const { buffer, byteOffset } = bits.bytes(4)
  return new DataView(buffer, byteOffset, 4).getFloat32(0)
}

function readFloats<Name extends string>(bits: BitReader, names: readonly Name[]): Record<Name, number> {
  return Object.fromEntries(names.map((name) => [name, readFloat(bits)])) as Record<Name, number>
}

const ORBITAL_ELEMENTS = [
  'dayFraction',
  'meanMotionFirstDerivative',
  'meanMotionSecondDerivative',
  'dragTerm',
  'inclination',
  'rightAscensionOfTheAscendingNode',
  'eccentricity',
  'argumentOfPerigee',
  'meanAnomaly',
  'meanMotion',
] as const

export interface SatellitePosition {
  satelliteId: number
  geostationary?: { orbitalPosition: number }
  earthOrbiting?: Record<'epochYear' | 'dayOfTheYear' | (typeof ORBITAL_ELEMENTS)[number], number>
}

/** EN 300 468 §5.2.11.2 */
export function readSatellitePosition(bits: BitReader): SatellitePosition {
  const satelliteId = bits.read(24)
  if (flagAfter(bits, 7)) {
    const epoch = { epochYear: bits.read(8), dayOfTheYear: bits.read(16) }
    return { satelliteId, earthOrbiting: { ...epoch, ...readFloats(bits, ORBITAL_ELEMENTS) } }
  }
  return { satelliteId, geostationary: { orbitalPosition: readOrbitalPosition(bits.slice(3)) } }
}

interface Epoch {
  year: number
  day: number
  dayFraction: number
}

function readEpoch(bits: BitReader): Epoch {
  return { year: bits.read(8), day: readAfter(bits, 7, 9), dayFraction: readFloat(bits) }
}

const STATE_VECTOR = ['x', 'y', 'z', 'xDot', 'yDot', 'zDot'] as const
const ACCELERATION = ['xDdot', 'yDdot', 'zDdot'] as const

interface EphemerisMetadata {
  totalStartTime: Epoch
  totalStopTime: Epoch
  interpolation: boolean
  interpolationType: number
  interpolationDegree: number
  usableStartTime?: Epoch
  usableStopTime?: Epoch
}

interface SatelliteEphemeris extends Partial<EphemerisMetadata> {
  satelliteId: number
  ephemerisData: ({ epoch: Epoch } & Record<(typeof STATE_VECTOR)[number], number> &
    Partial<Record<(typeof ACCELERATION)[number], number>>)[]
  covariance?: { epoch: Epoch; elements: number[] }
}

function readMetadata(bits: BitReader, hasUsableStart: boolean, hasUsableStop: boolean): EphemerisMetadata {
  return {
    totalStartTime: readEpoch(bits),
    totalStopTime: readEpoch(bits),
    interpolation: flagAfter(bits, 1),
    interpolationType: bits.read(3),
    interpolationDegree: bits.read(3),
    usableStartTime: hasUsableStart ? readEpoch(bits) : undefined,
    usableStopTime: hasUsableStop ? readEpoch(bits) : undefined,
  }
}

function readEphemeris(bits: BitReader): SatelliteEphemeris {
  const satelliteId = bits.read(24)
  const [hasMetadata, hasUsableStart, hasUsableStop] = [flagAfter(bits, 3), bits.flag(), bits.flag()]
  const [hasAcceleration, hasCovariance] = [bits.flag(), bits.flag()]
  return {
    satelliteId,
    ...(hasMetadata ? readMetadata(bits, hasUsableStart, hasUsableStop) : {}),
    ephemerisData: times(bits.read(16), () => ({
      epoch: readEpoch(bits),
      ...readFloats(bits, STATE_VECTOR),
      ...(hasAcceleration ? readFloats(bits, ACCELERATION) : {}),
    })),
    covariance: hasCovariance
      ? { epoch: readEpoch(bits), elements: times(COVARIANCE_ELEMENTS, () => readFloat(bits)) }
      : undefined,
  }
}

export interface Ephemerides {
  oemVersionMajor: number
  oemVersionMinor: number
  creationDate: Epoch
  satellites: SatelliteEphemeris[]
}

/** EN 300 468 §5.2.11.6 */
export function readEphemerides(bits: BitReader): Ephemerides {
  return {
    oemVersionMajor: bits.read(4),
    oemVersionMinor: bits.read(4),
    creationDate: readEpoch(bits),
    satellites: bits.repeat(readEphemeris),
  }
}
