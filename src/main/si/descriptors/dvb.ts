import { AUDIO_DESCRIPTORS } from './audio'
import { DATA_DESCRIPTORS } from './data'
import { DELIVERY_DESCRIPTORS } from './delivery'
import { SATELLITE_DELIVERY_DESCRIPTORS } from './delivery-satellite'
import { EVENT_DESCRIPTORS } from './event'
import { LINKAGE_DESCRIPTORS } from './linkage'
import { MPEG_DESCRIPTORS } from './mpeg'
import { NETWORK_DESCRIPTORS } from './network'
import { PRIVATE_DESCRIPTORS, type NORDIG_DESCRIPTORS } from './private'
import { PROTECTION_DESCRIPTORS } from './protection'
import { REGION_DESCRIPTORS } from './region'
import type { DescriptorsIn } from './registry'
import { SERVICE_DESCRIPTORS } from './service'
import { STREAM_DESCRIPTORS } from './stream'

export const DVB_DESCRIPTORS = {
  ...MPEG_DESCRIPTORS,
  ...NETWORK_DESCRIPTORS,
  ...DELIVERY_DESCRIPTORS,
  ...SATELLITE_DELIVERY_DESCRIPTORS,
  ...REGION_DESCRIPTORS,
  ...LINKAGE_DESCRIPTORS,
  ...SERVICE_DESCRIPTORS,
  ...EVENT_DESCRIPTORS,
  ...STREAM_DESCRIPTORS,
  ...AUDIO_DESCRIPTORS,
  ...DATA_DESCRIPTORS,
  ...PROTECTION_DESCRIPTORS,
  ...PRIVATE_DESCRIPTORS,
}

export type DvbDescriptor = DescriptorsIn<typeof DVB_DESCRIPTORS> | DescriptorsIn<typeof NORDIG_DESCRIPTORS>
