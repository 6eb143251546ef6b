import { readAfter, readCode, readSized, readSizedText, times } from './fields'
import { descriptor, extension } from './registry'

/** What announces data services and applications. */
export const DATA_DESCRIPTORS = {
  /** EN 300 468 §6.2.11 */
  dataBroadcast: descriptor(0x64, (bits, context) => ({
    dataBroadcastId: bits.read(16),
    componentTag: bits.read(8),
    selector: readSized(bits),
    language: readCode(bits),
    text: readSizedText(bits, context),
  })),

  /** EN 300 468 §6.2.12 */
  dataBroadcastId: descriptor(0x66, (bits) => ({ dataBroadcastId: bits.read(16), selector: bits.rest() })),

  /** TS 102 809 §5.3.5.1 */
  applicationSignalling: descriptor(0x6f, (bits) => ({
    applications: bits.repeat(() => ({
      applicationType: readAfter(bits, 1, 15),
      aitVersionNumber: readAfter(bits, 3, 5),
    })),
  })),

  /** TS 102 323 §10.3. Its presence is all that it says. */
  relatedContent: descriptor(0x74, () => ({})),

  /** TS 102 323 §11.2.4 */
  tvaId: descriptor(0x75, (bits) => ({
    entries: bits.repeat(() => ({ id: bits.read(16), runningStatus: readAfter(bits, 5, 3) })),
  })),

  /** EN 301 192 §9.5 */
  timeSliceFecIdentifier: descriptor(0x77, (bits) => ({
    timeSlicing: bits.flag(),
    mpeFec: bits.read(2),
    frameSize: readAfter(bits, 2, 3),
    maxBurstDuration: bits.read(8),
    maxAverageRate: bits.read(4),
    timeSliceFecId: bits.read(4),
    selector: bits.rest(),
  })),

  /** TS 102 727 §10.17.6 */
  xaitLocation: descriptor(0x7d, (bits) => ({
    originalNetworkId: bits.read(16),
    serviceId: bits.read(16),
    versionNumber: bits.read(5),
    updatePolicy: bits.read(3),
  })),

  /** TS 102 727 §10.17.3 */
  xaitPid: extension(0x0c, (bits) => ({ pid: readAfter(bits, 3, 13) })),

  /** EN 300 468 §6.4.2 */
  ciAncillaryData: extension(0x14, (bits) => ({ ancillaryData: bits.rest() })),

  /** TS 102 809 §9.3.3 */
  protectionMessage: extension(0x18, (bits) => ({ componentTags: times(readAfter(bits, 4, 4), () => bits.read(8)) })),
}
