import type { BitReader } from '../../mpeg/bit-reader'
import { sectionBody, type Section } from '../../mpeg/section'
import { readAfter, readBefore, readSigned, times } from '../descriptors/fields'
import { readEphemerides, readSatellitePosition, type Ephemerides, type SatellitePosition } from './satellite-orbits'

/** A value of the network clock reference. */
interface Ncr {
  base: number
  ext: number
}

function readNcr(bits: BitReader): Ncr {
  return { base: bits.read(33), ext: readAfter(bits, 6, 9) }
}

interface CellArea {
  /** Thousandths of a degree. */
  centerLatitude: number
  centerLongitude: number
  /** Metres. */
  maxDistance: number
}

interface CellFragment extends Partial<CellArea> {
  cellFragmentId: number
  firstOccurrence: boolean
  lastOccurrence: boolean
  deliverySystemIds: number[]
  newDeliverySystems: { id: number; timeOfApplication: Ncr }[]
  obsolescentDeliverySystems: { id: number; timeOfObsolescence: Ncr }[]
}

function readCellArea(bits: BitReader): CellArea {
  const centerLatitude = readSigned(bits, 18)
  bits.skip(5)
  return { centerLatitude, centerLongitude: readSigned(bits, 19), maxDistance: readBefore(bits, 24, 6) }
}

/** §5.2.11.3 */
function readCellFragment(bits: BitReader): CellFragment {
  const head = { cellFragmentId: bits.read(32), firstOccurrence: bits.flag(), lastOccurrence: bits.flag() }
  bits.skip(4)
  return {
    ...head,
    ...(head.firstOccurrence ? readCellArea(bits) : {}),
    deliverySystemIds: times(bits.read(10), () => bits.read(32)),
    newDeliverySystems: times(readAfter(bits, 6, 10), () => ({ id: bits.read(32), timeOfApplication: readNcr(bits) })),
    obsolescentDeliverySystems: times(readAfter(bits, 6, 10), () => ({
      id: bits.read(32),
      timeOfObsolescence: readNcr(bits),
    })),
  }
}

interface TimeAssociation {
  associationType: number
  leapSeconds?: { leap59: boolean; leap61: boolean; pastLeap59: boolean; pastLeap61: boolean }
  ncr: Ncr
  timestampSeconds: number
  timestampNanoseconds: number
}

/** §5.2.11.4 */
function readTimeAssociation(bits: BitReader): TimeAssociation {
  const associationType = bits.read(4)
  const leapSeconds = { leap59: bits.flag(), leap61: bits.flag(), pastLeap59: bits.flag(), pastLeap61: bits.flag() }
  return {
    associationType,
    leapSeconds: associationType === 1 ? leapSeconds : undefined,
    ncr: readNcr(bits),
    timestampSeconds: bits.read(32) * 2 ** 32 + bits.read(32),
    timestampNanoseconds: bits.read(32),
  }
}

type Illumination =
  | { dwellDuration: Ncr; onTime: Ncr }
  | { currentSlot: number; slots: boolean[] }
  | { gridSize: Ncr; revisitDuration: Ncr; sleepTime: Ncr; sleepDuration: Ncr }

function readIllumination(bits: BitReader, mode: number): Illumination | undefined {
  if (mode === 0) return { dwellDuration: readNcr(bits), onTime: readNcr(bits) }
  if (mode === 1) {
    const slotCount = readAfter(bits, 1, 15)
    return { currentSlot: readAfter(bits, 1, 15), slots: times(slotCount, () => bits.flag()) }
  }
  if (mode !== 2) return undefined
  return {
    gridSize: readNcr(bits),
    revisitDuration: readNcr(bits),
    sleepTime: readNcr(bits),
    sleepDuration: readNcr(bits),
  }
}

interface TimePlan {
  id: number
  mode: number
  timeOfApplication: Ncr
  cycleDuration: Ncr
  illumination?: Illumination
}

/** The length of a time plan counts its id and the length field too. */
const TIME_PLAN_HEADER_SIZE = 6

/** §5.2.11.5 */
function readTimePlan(outer: BitReader): TimePlan {
  const id = outer.read(32)
  const bits = outer.slice(readAfter(outer, 4, 12) - TIME_PLAN_HEADER_SIZE)
  const mode = readAfter(bits, 6, 2)
  return {
    id,
    mode,
    timeOfApplication: readNcr(bits),
    cycleDuration: readNcr(bits),
    illumination: readIllumination(bits, mode),
  }
}

/** It has the one part that its `satelliteTableId` names. */
export interface SatelliteAccessTable {
  kind: 'sat'
  section: Section
  satelliteTableId: number
  tableCount: number
  positions?: SatellitePosition[]
  cellFragments?: CellFragment[]
  timeAssociation?: TimeAssociation
  timePlans?: TimePlan[]
  ephemerides?: Ephemerides
}

/** EN 300 468 §5.2.11. Table 11a of V1.19.0 shows a reserved byte behind the header; TSDuck's sections have none. */
export function readSatelliteAccessTable(section: Section): SatelliteAccessTable {
  const satelliteTableId = section.extension >> 10
  const bits = sectionBody(section)
  return {
    kind: 'sat',
    section,
    satelliteTableId,
    tableCount: section.extension & 0x3ff,
    positions: satelliteTableId === 0 ? bits.repeat(readSatellitePosition) : undefined,
    cellFragments: satelliteTableId === 1 ? bits.repeat(readCellFragment) : undefined,
    timeAssociation: satelliteTableId === 2 ? readTimeAssociation(bits) : undefined,
    timePlans: satelliteTableId === 3 ? bits.repeat(readTimePlan) : undefined,
    ephemerides: satelliteTableId === 4 ? readEphemerides(bits) : undefined,
  }
}
