import type { ServiceIds } from '@shared/service'
import type { BitReader } from '../../mpeg/bit-reader'
import { decodeField } from '../context'
import { decodeShortName } from '../text/dvb-text'
import { flagBefore, latin1, readAfter, readBefore, readCode, readSized, readSizedText, sizedLoop } from './fields'
import { descriptor, extension } from './registry'

export function readServiceIds(bits: BitReader): ServiceIds {
  return { originalNetworkId: bits.read(16), transportStreamId: bits.read(16), serviceId: bits.read(16) }
}

/** Table 75: a bouquet, a service, another mosaic, or an event. */
function readMosaicLink(
  bits: BitReader,
): Partial<ServiceIds> & { linkageInfo: number; bouquetId?: number; eventId?: number } {
  const linkageInfo = bits.read(8)
  return {
    linkageInfo,
    bouquetId: linkageInfo === 1 ? bits.read(16) : undefined,
    ...(linkageInfo >= 2 && linkageInfo <= 4 ? readServiceIds(bits) : {}),
    eventId: linkageInfo === 4 ? bits.read(16) : undefined,
  }
}

/** What describes a service. Clauses are those of EN 300 468. */
export const SERVICE_DESCRIPTORS = {
  /** §6.2.33. The short name is the part of the name that is sent with emphasis. */
  service: descriptor(0x48, (bits, context) => {
    const serviceType = bits.read(8)
    const provider = readSizedText(bits, context)
    const field = readSized(bits)
    const shortName = context.standard === 'dvb' ? decodeShortName(field, context.text) : undefined
    return { serviceType, provider, name: decodeField(field, context), shortName }
  }),

  /** §6.2.10 */
  countryAvailability: descriptor(0x49, (bits) => ({
    available: flagBefore(bits, 7),
    countries: bits.repeat(readCode),
  })),

  /** §6.2.26 */
  nvodReference: descriptor(0x4b, (bits) => ({
    services: bits.repeat(() => ({
      transportStreamId: bits.read(16),
      originalNetworkId: bits.read(16),
      serviceId: bits.read(16),
    })),
  })),

  /** §6.2.45 */
  timeShiftedService: descriptor(0x4c, (bits) => ({ referenceServiceId: bits.read(16) })),

  /** §6.2.21 */
  mosaic: descriptor(0x51, (bits) => ({
    entryPoint: bits.flag(),
    columns: bits.read(3) + 1,
    rows: readAfter(bits, 1, 3) + 1,
    cells: bits.repeat(() => ({
      logicalCellId: readBefore(bits, 6, 7),
      presentationInfo: bits.read(3),
      elementaryCellIds: sizedLoop(bits, (entry) => readAfter(entry, 2, 6)),
      ...readMosaicLink(bits),
    })),
  })),

  /** §6.2.42 */
  telephone: descriptor(0x57, (bits) => {
    const foreignAvailability = readAfter(bits, 2, 1) === 1
    const connectionType = bits.read(5)
    const [country, international, operator] = [readAfter(bits, 1, 2), bits.read(3), bits.read(2)]
    const [national, core] = [readAfter(bits, 1, 3), bits.read(4)]
    return {
      foreignAvailability,
      connectionType,
      countryPrefix: latin1(bits.bytes(country)),
      internationalAreaCode: latin1(bits.bytes(international)),
      operatorCode: latin1(bits.bytes(operator)),
      nationalAreaCode: latin1(bits.bytes(national)),
      coreNumber: latin1(bits.bytes(core)),
    }
  }),

  /** §6.2.25 */
  multilingualServiceName: descriptor(0x5d, (bits, context) => ({
    names: bits.repeat(() => ({
      language: readCode(bits),
      provider: readSizedText(bits, context),
      name: readSizedText(bits, context),
    })),
  })),

  /** §6.2.36 */
  serviceMove: descriptor(0x60, (bits) => ({
    newOriginalNetworkId: bits.read(16),
    newTransportStreamId: bits.read(16),
    newServiceId: bits.read(16),
  })),

  /** §6.2.3 */
  announcementSupport: descriptor(0x6e, (bits) => ({
    supportIndicator: bits.read(16),
    announcements: bits.repeat(() => {
      const announcementType = readBefore(bits, 4, 1)
      const referenceType = bits.read(3)
      const isElsewhere = referenceType >= 1 && referenceType <= 3
      return {
        announcementType,
        referenceType,
        ...(isElsewhere ? { ...readServiceIds(bits), componentTag: bits.read(8) } : {}),
      }
    }),
  })),

  /** TS 102 812 §10.12.1 */
  serviceIdentifier: descriptor(0x71, (bits) => ({ serviceIdentifier: latin1(bits.rest()) })),

  /** §6.2.34 */
  serviceAvailability: descriptor(0x72, (bits) => ({
    available: flagBefore(bits, 7),
    cellIds: bits.repeat(() => bits.read(16)),
  })),

  /** §6.4.10 */
  serviceRelocated: extension(0x0b, (bits) => ({
    oldOriginalNetworkId: bits.read(16),
    oldTransportStreamId: bits.read(16),
    oldServiceId: bits.read(16),
  })),
}
