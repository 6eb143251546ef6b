import type { DescriptorsIn } from '../descriptors/registry'

export const ARIB_DESCRIPTORS = {}

export type AribDescriptor = DescriptorsIn<typeof ARIB_DESCRIPTORS>
