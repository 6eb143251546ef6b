import { DVB_DESCRIPTORS } from '../descriptors/dvb'
import { DescriptorRegistry } from '../descriptors/registry'
import { DVB_PROFILE } from '../dvb-profile'
import type { StandardDetector, StandardProfile } from '../profile'
import { DVB_TABLES } from '../tables/dvb'
import { TableRegistry } from '../tables/registry'
import { ATSC_DESCRIPTORS } from './descriptors'
import { ATSC_TABLES } from './tables'

export const ATSC_PROFILE: StandardProfile = {
  ...DVB_PROFILE,
  descriptors: new DescriptorRegistry(DVB_DESCRIPTORS, ATSC_DESCRIPTORS),
  tables: new TableRegistry(DVB_TABLES, ATSC_TABLES),
}

export const ATSC_DETECTOR: StandardDetector = { probePids: [], examine: () => null }
