import { readCableDelivery, readSatelliteDelivery, readTerrestrialDelivery } from './delivery'
import { EVENT_DESCRIPTORS } from './event'
import { descriptor, privateDescriptor, type DescriptorsIn } from './registry'
import { readLogicalChannels, readPrivateDataSpecifier, readService } from './service'

export const DVB_DESCRIPTORS = {
  ...EVENT_DESCRIPTORS,
  satelliteDelivery: descriptor(0x43, readSatelliteDelivery),
  cableDelivery: descriptor(0x44, readCableDelivery),
  service: descriptor(0x48, readService),
  terrestrialDelivery: descriptor(0x5a, readTerrestrialDelivery),
  privateDataSpecifier: descriptor(0x5f, readPrivateDataSpecifier),
  logicalChannels: privateDescriptor([0, 0x28, 0x29, 0x233a, 0x3200], 0x83, readLogicalChannels),
}

export type DvbDescriptor = DescriptorsIn<typeof DVB_DESCRIPTORS>
