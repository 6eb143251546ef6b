import type { DescriptorsIn } from '../../descriptors/registry'
import { ACCESS_DESCRIPTORS } from './access'
import { DELIVERY_DESCRIPTORS } from './delivery'
import { DOWNLOAD_DESCRIPTORS } from './download'
import { EVENT_DESCRIPTORS } from './event'
import { MPEG_DESCRIPTORS } from './mpeg'
import { NETWORK_DESCRIPTORS } from './network'
import { INDEX_DESCRIPTORS } from './programme-index'
import { PARTIAL_STREAM_DESCRIPTORS, STREAM_DESCRIPTORS } from './stream'

/** Those that ARIB adds to MPEG's and DVB's, or defines otherwise. */
export const ARIB_DESCRIPTORS = {
  ...ACCESS_DESCRIPTORS,
  ...DELIVERY_DESCRIPTORS,
  ...DOWNLOAD_DESCRIPTORS,
  ...EVENT_DESCRIPTORS,
  ...INDEX_DESCRIPTORS,
  ...MPEG_DESCRIPTORS,
  ...NETWORK_DESCRIPTORS,
  ...PARTIAL_STREAM_DESCRIPTORS,
  ...STREAM_DESCRIPTORS,
}

export type AribDescriptor = DescriptorsIn<typeof ARIB_DESCRIPTORS>
