import { DVB_DESCRIPTORS } from './descriptors/dvb'
import { NORDIG_DESCRIPTORS } from './descriptors/private'
import { DescriptorRegistry } from './descriptors/registry'
import type { StandardProfile } from './profile'
import { DVB_TABLES } from './tables/dvb'
import { TableRegistry } from './tables/registry'
import { decodeJoinedText } from './text/dvb-text'

export const DVB_PROFILE: StandardProfile = {
  descriptors: new DescriptorRegistry(DVB_DESCRIPTORS, NORDIG_DESCRIPTORS),
  tables: new TableRegistry(DVB_TABLES),
  extraPids: [],
  timeOffset: 0,
  decodeText: decodeJoinedText,
}
