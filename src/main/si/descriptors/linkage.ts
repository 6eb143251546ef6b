import type { BitReader } from '../../mpeg/bit-reader'
import { flagBefore, latin1, readBefore, readSized, sizedLoop } from './fields'
import { descriptor, extension } from './registry'

/** EN 300 468 table 60 */
const MOBILE_HAND_OVER = 0x08
const EVENT_LINKAGE = 0x0d
const LAST_EXTENDED_EVENT_LINKAGE = 0x1f

interface MobileHandOver {
  handOverType: number
  originType: number
  networkId?: number
  initialServiceId?: number
}

/** §6.2.19.2 */
function readMobileHandOver(bits: BitReader): MobileHandOver {
  const handOverType = readBefore(bits, 4, 3)
  const originType = bits.read(1)
  return {
    handOverType,
    originType,
    networkId: handOverType >= 1 && handOverType <= 3 ? bits.read(16) : undefined,
    initialServiceId: originType === 0 ? bits.read(16) : undefined,
  }
}

interface EventLink {
  targetEventId: number
  targetListed: boolean
  eventSimulcast: boolean
}

/** §6.2.19.3 */
function readEventLink(bits: BitReader): EventLink {
  return { targetEventId: bits.read(16), targetListed: bits.flag(), eventSimulcast: flagBefore(bits, 6) }
}

interface ExtendedEventLink extends EventLink {
  linkType: number
  targetIdType: number
  userDefinedId?: number
  targetTransportStreamId?: number
  targetOriginalNetworkId?: number
  targetServiceId?: number
}

/** §6.2.19.4 */
function readExtendedEventLink(bits: BitReader): ExtendedEventLink {
  const link = {
    targetEventId: bits.read(16),
    targetListed: bits.flag(),
    eventSimulcast: bits.flag(),
    linkType: bits.read(2),
    targetIdType: bits.read(2),
  }
  const [hasNetwork, hasService] = [bits.flag(), bits.flag()]
  if (link.targetIdType === 3) return { ...link, userDefinedId: bits.read(16) }
  return {
    ...link,
    targetTransportStreamId: link.targetIdType === 1 ? bits.read(16) : undefined,
    targetOriginalNetworkId: hasNetwork ? bits.read(16) : undefined,
    targetServiceId: hasService ? bits.read(16) : undefined,
  }
}

/** Clauses are those of EN 300 468. */
export const LINKAGE_DESCRIPTORS = {
  /** §6.2.19.1 */
  linkage: descriptor(0x4a, (bits) => {
    const target = { transportStreamId: bits.read(16), originalNetworkId: bits.read(16), serviceId: bits.read(16) }
    const linkageType = bits.read(8)
    const isExtended = linkageType > EVENT_LINKAGE && linkageType <= LAST_EXTENDED_EVENT_LINKAGE
    return {
      ...target,
      linkageType,
      mobileHandOver: linkageType === MOBILE_HAND_OVER ? readMobileHandOver(bits) : undefined,
      event: linkageType === EVENT_LINKAGE ? readEventLink(bits) : undefined,
      extendedEvents: isExtended ? sizedLoop(bits, readExtendedEventLink) : undefined,
      privateData: bits.rest(),
    }
  }),

  /** §6.4.15. The interval counts in two seconds. */
  uriLinkage: extension(0x13, (bits) => {
    const uriLinkageType = bits.read(8)
    return {
      uriLinkageType,
      uri: latin1(readSized(bits)),
      minPollingInterval: uriLinkageType <= 1 ? bits.read(16) : undefined,
      privateData: bits.rest(),
    }
  }),
}
