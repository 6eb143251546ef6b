import type { Standard } from '@shared/standard'
import { descriptorsOf, type Descriptor } from '../descriptors'
import { latin1 } from '../descriptors/fields'
import type { StandardDetector } from '../profile'
import type { Table } from '../tables'
import type { Eit } from '../tables/eit'
import { TableId } from '../tables/ids'
import type { Nit } from '../tables/nit'
import { isJapaneseSatellite, isJapaneseTerrestrial } from './networks'
import { readSitLoops, SIT_PID } from './partial-stream'

const Tag = {
  networkIdentification: 0xc2,
  audioComponent: 0xc4,
  tsInformation: 0xcd,
  terrestrial: 0xfa,
  management: 0xfe,
}
/** The PCAT, SDTT, BIT, NBIT, LIT, ERT and ITT: ids that DVB leaves to private use and ATSC does not take. */
const OWN_TABLE_IDS = [0xc2, 0xc3, 0xc4, 0xc5, 0xc6, 0xd0, 0xd1, 0xd2]

/** Copy control, audio component, data content, series and event group. */
const EVENT_TAGS = [0xc1, Tag.audioComponent, 0xc7, 0xd5, 0xd6]

const has = (descriptors: Descriptor[], tag: number): boolean => descriptors.some((one) => one.tag === tag)

/** DVB networks use these tags for their own ends, so one is evidence only if its fields look right. */
function isAudioComponent(descriptor: Descriptor): boolean {
  if (descriptor.kind !== 'unknown') return descriptor.kind === 'audioComponent'
  const { tag, bytes } = descriptor
  const isAudio = [0x2, 0x3, 0x4, 0x6].includes((bytes[0] ?? 0) & 0x0f)
  return tag === Tag.audioComponent && isAudio && /^[a-z]{3}$/i.test(latin1(bytes.subarray(6, 9)))
}

function byNetwork(networkId: number): Standard {
  return isJapaneseTerrestrial(networkId) || isJapaneseSatellite(networkId) ? 'isdb' : 'isdb-tb'
}

function examineNit({ networkId, descriptors, transportStreams }: Nit): Standard | null {
  if (isJapaneseSatellite(networkId) && has(descriptors, Tag.management)) return 'isdb'
  const terrestrial = transportStreams.some(
    (stream) => has(stream.descriptors, Tag.terrestrial) && has(stream.descriptors, Tag.tsInformation),
  )
  return terrestrial ? byNetwork(networkId) : null
}

function examineEit({ originalNetworkId, events }: Eit): Standard | null {
  for (const { descriptors } of events) {
    const language = descriptorsOf(descriptors, 'shortEvent')[0]?.language
    const japanese = language === 'jpn'
    if (japanese && (isJapaneseSatellite(originalNetworkId) || EVENT_TAGS.some((tag) => has(descriptors, tag))))
      return 'isdb'
    if (descriptors.some(isAudioComponent))
      return language === 'por' || language === 'spa' ? 'isdb-tb' : byNetwork(originalNetworkId)
  }
  return null
}

function certainly(table: Table): Standard | null {
  if (table.kind === 'nit') return examineNit(table)
  if ((table.kind === 'sdt' || table.kind === 'eit') && isJapaneseTerrestrial(table.originalNetworkId)) return 'isdb'
  if (table.kind === 'eit') return examineEit(table)
  if (table.section.tableId !== TableId.sit) return null
  const network = readSitLoops(table.section)?.transmission.get(Tag.networkIdentification)
  const country = latin1(network?.subarray(0, 3) ?? new Uint8Array())
  return country === 'JPN' ? 'isdb' : country === 'BRA' ? 'isdb-tb' : null
}

export const ISDB_DETECTOR: StandardDetector = {
  probePids: [SIT_PID],
  examine(table, pid) {
    const standard = certainly(table)
    if (standard) return { standard, certain: true }
    return pid === null && OWN_TABLE_IDS.includes(table.section.tableId) ? { standard: 'isdb', certain: false } : null
  },
}
