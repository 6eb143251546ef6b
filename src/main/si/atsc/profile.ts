import { LONG_HEADER_SIZE } from '../../mpeg/section'
import { DVB_DESCRIPTORS } from '../descriptors/dvb'
import { DescriptorRegistry } from '../descriptors/registry'
import { DVB_PROFILE } from '../dvb-profile'
import type { StandardDetector, StandardProfile } from '../profile'
import { DVB_TABLES } from '../tables/dvb'
import { TableRegistry } from '../tables/registry'
import { ATSC_DESCRIPTORS } from './descriptors'
import { PsipFollower } from './follower'
import { refineAtscEvent } from './refine-event'
import { ATSC_TABLES, PSIP_BASE_PID, PsipTableId } from './tables'

export const ATSC_PROFILE: StandardProfile = {
  ...DVB_PROFILE,
  descriptors: new DescriptorRegistry(DVB_DESCRIPTORS, ATSC_DESCRIPTORS),
  tables: new TableRegistry(DVB_TABLES, ATSC_TABLES),
  extraPids: [PSIP_BASE_PID],
  // The only DVB text here is that of the derived tables, whose label is never wrong.
  decodeText: (fields) => DVB_PROFILE.decodeText(fields, {}),
  follow(host) {
    const follower = new PsipFollower(host)
    return (table, pid) => follower.add(table, pid)
  },
  refineEvent: refineAtscEvent,
}

export const ATSC_DETECTOR: StandardDetector = {
  probePids: [PSIP_BASE_PID],
  examine({ section: { tableId, extension, bytes } }, pid) {
    const isPsip = tableId >= PsipTableId.mgt && tableId <= PsipTableId.stt && bytes[LONG_HEADER_SIZE] === 0
    if (!isPsip || (pid !== null && pid !== PSIP_BASE_PID)) return null
    // ISDB's LDT has the MGT's id and its CDT the TVCT's, which only the PID tells apart for certain.
    if (tableId === PsipTableId.mgt && extension !== 0) return null
    return { standard: 'atsc', certain: pid !== null || tableId !== PsipTableId.tvct }
  },
}
