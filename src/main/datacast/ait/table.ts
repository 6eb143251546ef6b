import type { BitReader } from '../../mpeg/bit-reader'
import { sectionBody, type Section } from '../../mpeg/section'
import type { DecodingContext } from '../../si/context'
import { DVB_DESCRIPTORS } from '../../si/descriptors/dvb'
import {
  flagBefore,
  readAfter,
  readBefore,
  readCode,
  readSized,
  readSizedText,
  sizedLoop,
} from '../../si/descriptors/fields'
import { descriptor } from '../../si/descriptors/registry'
import { descriptorSpace } from '../descriptor-space'
import { decodeName, readList, readName } from '../fields'

/** TS 102 809 §5.3.6 */
const Protocol = { objectCarousel: 1, mpe: 2, http: 3 } as const

interface RemoteService {
  originalNetworkId: number
  transportStreamId: number
  serviceId: number
}

export type Transport =
  | { via: 'objectCarousel'; remote: RemoteService | null; componentTag: number }
  | { via: 'mpe'; remote: RemoteService | null; aligned: boolean; urls: string[] }
  | { via: 'http'; urls: { base: string; extensions: string[] }[] }
  | { via: 'other'; protocolId: number; selector: Uint8Array }

function readRemote(bits: BitReader): RemoteService | null {
  if (!flagBefore(bits, 7)) return null
  return { originalNetworkId: bits.read(16), transportStreamId: bits.read(16), serviceId: bits.read(16) }
}

function readTransport(protocolId: number, bits: BitReader): Transport {
  switch (protocolId) {
    case Protocol.objectCarousel:
      return { via: 'objectCarousel', remote: readRemote(bits), componentTag: bits.read(8) }
    case Protocol.mpe:
      return { via: 'mpe', remote: readRemote(bits), aligned: flagBefore(bits, 7), urls: bits.repeat(readName) }
    case Protocol.http:
      return {
        via: 'http',
        urls: bits.repeat(() => ({ base: readName(bits), extensions: readList(bits, 8, readName) })),
      }
    default:
      return { via: 'other', protocolId, selector: bits.rest() }
  }
}

const readRestName = (bits: BitReader): string => decodeName(bits.rest())
const readBytes = (bytes: Uint8Array): number[] => [...bytes]

/** TS 102 809 §5.3.5 to §5.3.10, and MHP's (TS 102 727 §10). */
const readAitDescriptors = descriptorSpace({
  application: descriptor(0x00, (bits) => ({
    profiles: sizedLoop(bits, (entry) => ({ profile: entry.read(16), version: entry.bytes(3).join('.') })),
    serviceBound: bits.flag(),
    visibility: readBefore(bits, 2, 5),
    priority: bits.read(8),
    transportLabels: readBytes(bits.rest()),
  })),
  applicationName: descriptor(0x01, (bits, context) => ({
    names: bits.repeat(() => ({ language: readCode(bits), name: readSizedText(bits, context) })),
  })),
  transportProtocol: descriptor(0x02, (bits) => {
    const protocolId = bits.read(16)
    return { label: bits.read(8), transport: readTransport(protocolId, bits) }
  }),
  dvbJApplication: descriptor(0x03, (bits) => ({ parameters: bits.repeat(readName) })),
  dvbJApplicationLocation: descriptor(0x04, (bits) => ({
    baseDirectory: readName(bits),
    classpathExtension: readName(bits),
    initialClass: readRestName(bits),
  })),
  externalApplicationAuthorisation: descriptor(0x05, (bits) => ({
    applications: bits.repeat(() => ({
      organisationId: bits.read(32),
      applicationId: bits.read(16),
      priority: bits.read(8),
    })),
  })),
  applicationRecording: descriptor(0x06, (bits) => ({
    scheduledRecording: bits.flag(),
    trickModeAware: bits.flag(),
    timeShift: bits.flag(),
    dynamic: bits.flag(),
    avSynced: bits.flag(),
    initiatingReplay: flagBefore(bits, 2),
    labels: readList(bits, 8, () => ({ label: readName(bits), storageProperties: readBefore(bits, 2, 6) })),
    componentTags: readBytes(readSized(bits)),
    privateData: readSized(bits),
  })),
  dvbHtmlApplication: descriptor(0x08, (bits) => ({
    applicationIds: sizedLoop(bits, (entry) => entry.read(16)),
    parameter: readRestName(bits),
  })),
  dvbHtmlApplicationLocation: descriptor(0x09, (bits) => ({
    physicalRoot: readName(bits),
    initialPath: readRestName(bits),
  })),
  dvbHtmlApplicationBoundary: descriptor(0x0a, (bits) => ({
    label: readName(bits),
    regularExpression: readRestName(bits),
  })),
  applicationIcons: descriptor(0x0b, (bits) => ({ locator: readName(bits), flags: bits.read(16) })),
  prefetch: descriptor(0x0c, (bits) => ({
    transportLabel: bits.read(8),
    modules: bits.repeat(() => ({ label: readName(bits), priority: bits.read(8) })),
  })),
  diiLocation: descriptor(0x0d, (bits) => ({
    transportLabel: bits.read(8),
    locations: bits.repeat(() => ({ identification: readAfter(bits, 1, 15), associationTag: bits.read(16) })),
  })),
  applicationStorage: descriptor(0x10, (bits) => ({
    storageProperty: bits.read(8),
    notLaunchableFromBroadcast: bits.flag(),
    launchableCompletelyFromCache: bits.flag(),
    launchableWithOlderVersion: bits.flag(),
    version: readAfter(bits, 6, 31),
    priority: bits.read(8),
  })),
  ipSignalling: descriptor(0x11, (bits) => ({ platformId: bits.read(24) })),
  graphicsConstraints: descriptor(0x14, (bits) => ({
    canRunWithoutVisibleUi: readAfter(bits, 5, 1) === 1,
    handlesConfigurationChanged: bits.flag(),
    handlesExternallyControlledVideo: bits.flag(),
    configurations: bits.rest(),
  })),
  simpleApplicationLocation: descriptor(0x15, (bits) => ({ initialPath: readRestName(bits) })),
  applicationUsage: descriptor(0x16, (bits) => ({ usageType: bits.read(8) })),
  simpleApplicationBoundary: descriptor(0x17, (bits) => ({ prefixes: readList(bits, 8, readName) })),
  privateDataSpecifier: DVB_DESCRIPTORS.privateDataSpecifier,
  applicationSignalling: DVB_DESCRIPTORS.applicationSignalling,
})

export type AitDescriptor = ReturnType<typeof readAitDescriptors>[number]

export interface AitApplication {
  organisationId: number
  applicationId: number
  controlCode: number
  descriptors: AitDescriptor[]
}

export interface Ait {
  kind: 'ait'
  section: Section
  testApplication: boolean
  applicationType: number
  descriptors: AitDescriptor[]
  applications: AitApplication[]
}

/** TS 102 809 §5.3.4 */
export function readAit(section: Section, context: DecodingContext): Ait {
  const body = sectionBody(section)
  const readLoop = (bits: BitReader): AitDescriptor[] => readAitDescriptors(bits.bytes(readAfter(bits, 4, 12)), context)
  return {
    kind: 'ait',
    section,
    testApplication: section.extension >= 0x8000,
    applicationType: section.extension & 0x7fff,
    descriptors: readLoop(body),
    applications: body.slice(readAfter(body, 4, 12)).repeat((bits) => ({
      organisationId: bits.read(32),
      applicationId: bits.read(16),
      controlCode: bits.read(8),
      descriptors: readLoop(bits),
    })),
  }
}
