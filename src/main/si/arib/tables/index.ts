import type { TableSyntax } from '../../tables/registry'
import { readCdt, readSdtt, type Cdt, type Sdtt } from './download'
import { NBIT_BODY_TABLE_ID, readAmt, readBit, readLdt, readNbit, readPcat } from './information'
import type { Amt, Bit, Ldt, Nbit, Pcat } from './information'
import { readErt, readItt, readLit, type Ert, type Itt, type Lit } from './programme-index'

export type AribTable = Pcat | Sdtt | Bit | Nbit | Ldt | Cdt | Lit | Ert | Itt | Amt

/** STD-B10 part 1 table 5-2 */
export const ARIB_TABLES: TableSyntax[] = [
  { tableIds: [0xc2], form: 'long', read: readPcat },
  { tableIds: [0xc3], form: 'long', read: readSdtt },
  { tableIds: [0xc4], form: 'long', read: readBit },
  { tableIds: [NBIT_BODY_TABLE_ID, 0xc6], form: 'long', read: readNbit },
  { tableIds: [0xc7], form: 'long', read: readLdt },
  { tableIds: [0xc8], form: 'long', read: readCdt },
  { tableIds: [0xd0], form: 'long', read: readLit },
  { tableIds: [0xd1], form: 'long', read: readErt },
  { tableIds: [0xd2], form: 'long', read: readItt },
  { tableIds: [0xfe], form: 'long', read: readAmt },
]
