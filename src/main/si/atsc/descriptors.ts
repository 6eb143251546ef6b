import type { DescriptorsIn } from '../descriptors/registry'

export const ATSC_DESCRIPTORS = {}

export type AtscDescriptor = DescriptorsIn<typeof ATSC_DESCRIPTORS>
