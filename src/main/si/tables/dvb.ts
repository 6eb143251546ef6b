import { readEit, type Eit } from './eit'
import { TableId } from './ids'
import { readBat, readNit, type Bat, type Nit } from './nit'
import { readDit, readSit, type Dit, type Sit } from './partial-stream'
import { readCat, readPat, readPmt, readTsdt, type Cat, type Pat, type Pmt, type Tsdt } from './psi'
import { idRange, type TableSyntax } from './registry'
import { readRst, type Rst } from './rst'
import { readSatelliteAccessTable, type SatelliteAccessTable } from './satellite-access'
import { readSdt, type Sdt } from './sdt'
import { readStuffingTable, type StuffingTable } from './stuffing'
import { readTimeTable, type TimeTable } from './time'

export type DvbTable =
  Pat | Cat | Pmt | Tsdt | Nit | Bat | Sdt | Eit | TimeTable | Rst | StuffingTable | Dit | Sit | SatelliteAccessTable

/** ISO/IEC 13818-1, which every standard builds on. */
export const MPEG_TABLES: TableSyntax[] = [
  { tableIds: [TableId.pat], form: 'long', read: readPat },
  { tableIds: [TableId.cat], form: 'long', read: readCat },
  { tableIds: [TableId.pmt], form: 'long', read: readPmt },
  { tableIds: [TableId.tsdt], form: 'long', read: readTsdt },
]

/** EN 300 468 table 2 */
export const DVB_TABLES: TableSyntax[] = [
  ...MPEG_TABLES,
  { tableIds: [TableId.nitActual, TableId.nitOther], form: 'long', read: readNit },
  { tableIds: [TableId.sdtActual, TableId.sdtOther], form: 'long', read: readSdt },
  { tableIds: [TableId.bat], form: 'long', read: readBat },
  { tableIds: idRange(TableId.eitPresentActual, TableId.eitLast), form: 'long', read: readEit },
  { tableIds: [TableId.tdt, TableId.tot], form: 'short', read: readTimeTable },
  { tableIds: [TableId.rst], form: 'short', read: readRst },
  { tableIds: [TableId.st], form: 'either', read: readStuffingTable },
  { tableIds: [TableId.dit], form: 'short', read: readDit },
  { tableIds: [TableId.sit], form: 'long', read: readSit },
  { tableIds: [TableId.sat], form: 'long', read: readSatelliteAccessTable },
]
