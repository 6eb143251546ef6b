import { HOUR } from '@shared/time'
import type { Section } from '../../mpeg/section'
import type { DecodingContext } from '../context'
import { DVB_DESCRIPTORS } from '../descriptors/dvb'
import { DescriptorRegistry } from '../descriptors/registry'
import { DVB_PROFILE } from '../dvb-profile'
import type { StandardProfile } from '../profile'
import { DVB_TABLES } from '../tables/dvb'
import { readEit, type Eit } from '../tables/eit'
import { TableId } from '../tables/ids'
import { idRange, TableRegistry } from '../tables/registry'
import { ARIB_DESCRIPTORS } from './descriptors'
import { EIT_PIDS, followIsdb, screenEitPids } from './follower'
import { SIT_PID } from './partial-stream'
import { refineIsdbEvent } from './refine-event'
import { ARIB_TABLES } from './tables'
import { decodeAribText } from './text'

/** STD-B10 part 1 table 5-1 */
const Pid = {
  lit: 0x20,
  ert: 0x21,
  pcat: 0x22,
  sdtt: 0x23,
  bit: 0x24,
  nbit: 0x25,
  strongSdtt: 0x28,
  cdt: 0x29,
  amt: 0x2e,
}

/** An event's links and its series are relative to its service, so the context has to name that. */
function readIsdbEit(section: Section, context: DecodingContext): Eit {
  const eit = readEit(section, context)
  const { originalNetworkId, transportStreamId, serviceId } = eit
  return { ...eit, context: { ...eit.context, service: { originalNetworkId, transportStreamId, serviceId } } }
}

export const ISDB_PROFILE: StandardProfile = {
  descriptors: new DescriptorRegistry(DVB_DESCRIPTORS, ARIB_DESCRIPTORS),
  tables: new TableRegistry(DVB_TABLES, ARIB_TABLES, [
    { tableIds: idRange(TableId.eitPresentActual, TableId.eitLast), form: 'long', read: readIsdbEit },
  ]),
  extraPids: [...Object.values(Pid), ...EIT_PIDS.slice(1), SIT_PID],
  timeOffset: 9 * HOUR,
  // Shifts, like the halves of a character, run on from one field into the next.
  decodeText: (fields) => decodeAribText(Buffer.concat(fields), 'japanese'),
  screen: screenEitPids,
  follow: followIsdb,
  refineEvent: refineIsdbEvent,
}

export const ISDB_TB_PROFILE: StandardProfile = {
  ...ISDB_PROFILE,
  timeOffset: -3 * HOUR,
  // Some stations use another table, and a user can name it.
  decodeText: (fields, options) =>
    (options.force ?? options.assume)
      ? DVB_PROFILE.decodeText(fields, options)
      : decodeAribText(Buffer.concat(fields), 'latin'),
}
