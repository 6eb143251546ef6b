import { HOUR } from '@shared/time'
import { DVB_DESCRIPTORS } from '../descriptors/dvb'
import { DescriptorRegistry } from '../descriptors/registry'
import { DVB_PROFILE } from '../dvb-profile'
import type { StandardDetector, StandardProfile } from '../profile'
import { DVB_TABLES } from '../tables/dvb'
import { TableRegistry } from '../tables/registry'
import { ARIB_DESCRIPTORS } from './descriptors'
import { ARIB_TABLES } from './tables'

export const ISDB_PROFILE: StandardProfile = {
  ...DVB_PROFILE,
  descriptors: new DescriptorRegistry(DVB_DESCRIPTORS, ARIB_DESCRIPTORS),
  tables: new TableRegistry(DVB_TABLES, ARIB_TABLES),
  timeOffset: 9 * HOUR,
}

export const ISDB_TB_PROFILE: StandardProfile = { ...ISDB_PROFILE, timeOffset: -3 * HOUR }

export const ISDB_DETECTOR: StandardDetector = { probePids: [], examine: () => null }
