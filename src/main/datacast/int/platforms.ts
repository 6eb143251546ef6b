import type { IpLocation, IpPlatform } from '@shared/data'
import { message, type Message } from '@shared/messages'
import { BitReader } from '../../mpeg/bit-reader'
import type { DecodingContext } from '../../si/context'
import type { DescriptorOf } from '../../si/descriptors'
import { readCode, readSizedText, sizedLoop } from '../../si/descriptors/fields'
import { allOf, firstOf } from '../descriptor-space'
import { unlessMalformed } from '../fields'
import type { Int } from './table'
import { targetsOf, type Target } from './targets'

/** EN 301 192 table 14 */
const LOCATES_STREAMS = 0x01
/** EN 301 192 §8.2 */
const INT_LINKAGE = 0x0b
const DEFERRED_LINKAGE = 0x0c
const BAT_TABLE_TYPE = 0x02

/** Says which PID and service name a location has on the multiplex being read. */
export type Locator = (location: Omit<IpLocation, 'pid' | 'serviceName'>) => IpLocation

interface Route {
  targets: Target[]
  locations: IpLocation[]
}

/** In the order of processing. A location in an operational loop overrides those of the platform loop (§8.4.3). */
function routesOf(ints: Int[], locate: Locator): Route[] {
  const locating = ints.filter(({ actionType }) => actionType === LOCATES_STREAMS)
  return locating
    .sort((a, b) => a.processingOrder - b.processingOrder || a.section.sectionNumber - b.section.sectionNumber)
    .flatMap(({ platformId, descriptors, devices }) =>
      devices.map(({ targets, operations }) => {
        const own = allOf(operations, 'streamLocation')
        const locations = (own.length > 0 ? own : allOf(descriptors, 'streamLocation')).map(
          ({ originalNetworkId, transportStreamId, serviceId, componentTag }) =>
            locate({ platformId, originalNetworkId, transportStreamId, serviceId, componentTag }),
        )
        return { targets: targetsOf(targets), locations }
      }),
    )
}

/** Every place that carries the address, the narrowest match first. */
export function resolveAddress(ints: Int[], address: Uint8Array, locate: Locator): IpLocation[] {
  return routesOf(ints, locate)
    .map(({ targets, locations }) => ({
      locations,
      fit: Math.max(-1, ...targets.map((target) => target.fit(address) ?? -1)),
    }))
    .filter(({ fit }) => fit >= 0)
    .sort((a, b) => b.fit - a.fit)
    .flatMap(({ locations }) => locations)
}

/** EN 301 192 table 9 */
function linkedPlatforms(
  { linkageType, privateData }: DescriptorOf<'linkage'>,
  context: DecodingContext,
): { platformId: number; name: string }[] {
  if (linkageType !== INT_LINKAGE) return []
  const readName = (bits: BitReader): string => {
    readCode(bits)
    return readSizedText(bits, context)
  }
  const readPlatform = (bits: BitReader): { platformId: number; name: string } => ({
    platformId: bits.read(24),
    name: sizedLoop(bits, readName)[0] ?? '',
  })
  return unlessMalformed(() => sizedLoop(new BitReader(privateData), readPlatform)) ?? []
}

/** The platforms that have an INT here, or a linkage to one elsewhere. */
export function platformsOf(
  ints: Int[],
  linkages: DescriptorOf<'linkage'>[],
  locate: Locator,
  context: DecodingContext,
): IpPlatform[] {
  const links = linkages.flatMap((linkage) =>
    linkedPlatforms(linkage, context).map((platform) => ({ ...linkage, ...platform })),
  )
  return [...new Set([...ints, ...links].map(({ platformId }) => platformId))].map((platformId) => {
    const own = ints.filter((int) => int.platformId === platformId)
    const linked = links.filter((link) => link.platformId === platformId)
    const descriptors = own.flatMap((int) => int.descriptors)
    return {
      platformId,
      name: firstOf(descriptors, 'platformName')?.name ?? linked[0]?.name ?? '',
      provider: firstOf(descriptors, 'platformProviderName')?.name ?? '',
      linkedFrom: linked.map(({ originalNetworkId, transportStreamId, serviceId }) => ({
        originalNetworkId,
        transportStreamId,
        serviceId,
      })),
      routes: routesOf(own, locate).map(({ targets, locations }) => ({
        targets: targets.map(({ text }) => text),
        locations,
      })),
    }
  })
}

/** Where the NIT says that the linkages to INTs are, in a network too large to have them everywhere (§8.2.2). */
export function deferredLinkageNotes(linkages: DescriptorOf<'linkage'>[]): Message[] {
  return linkages.flatMap(({ linkageType, transportStreamId, privateData: [tableType, high = 0, low = 0] }) => {
    if (linkageType !== DEFERRED_LINKAGE) return []
    return message(tableType === BAT_TABLE_TYPE ? 'data.deferredToBat' : 'data.deferredToNit', {
      transportStreamId,
      bouquetId: (high << 8) | low,
    })
  })
}
