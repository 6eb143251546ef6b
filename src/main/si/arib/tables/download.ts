import { sectionBody, type Section } from '../../../mpeg/section'
import type { DecodingContext } from '../../context'
import { readDescriptorLoop, readDescriptors, type Descriptor } from '../../descriptors'
import { readBefore, times } from '../../descriptors/fields'
import { readPeriod, type Period } from '../fields'

export interface Cdt {
  kind: 'cdt'
  section: Section
  downloadDataId: number
  originalNetworkId: number
  dataType: number
  descriptors: Descriptor[]
  dataModule: Uint8Array
}

/** The common data table of STD-B21, which carries the stations' logos. */
export function readCdt(section: Section, context: DecodingContext): Cdt {
  const bits = sectionBody(section)
  return {
    kind: 'cdt',
    section,
    downloadDataId: section.extension,
    originalNetworkId: bits.read(16),
    dataType: readBefore(bits, 8, 4),
    descriptors: readDescriptorLoop(bits, context),
    dataModule: bits.rest(),
  }
}

export interface Sdtt {
  kind: 'sdtt'
  section: Section
  makerId: number
  modelId: number
  transportStreamId: number
  originalNetworkId: number
  serviceId: number
  contents: {
    group: number
    targetVersion: number
    newVersion: number
    downloadLevel: number
    versionIndicator: number
    timeShift: number
    schedule: Period[]
    descriptors: Descriptor[]
  }[]
}

/** The software download trigger table of STD-B21. */
export function readSdtt(section: Section, context: DecodingContext): Sdtt {
  const bits = sectionBody(section)
  return {
    kind: 'sdtt',
    section,
    makerId: section.extension >> 8,
    modelId: section.extension & 0xff,
    transportStreamId: bits.read(16),
    originalNetworkId: bits.read(16),
    serviceId: bits.read(16),
    contents: times(bits.read(8), () => {
      const head = {
        group: bits.read(4),
        targetVersion: bits.read(12),
        newVersion: bits.read(12),
        downloadLevel: bits.read(2),
        versionIndicator: bits.read(2),
      }
      const [length, scheduleLength] = [readBefore(bits, 12, 4), bits.read(12)]
      return {
        ...head,
        timeShift: bits.read(4),
        schedule: bits.slice(scheduleLength).repeat((entry) => readPeriod(entry, context)),
        descriptors: readDescriptors(bits.bytes(length - scheduleLength), context),
      }
    }),
  }
}
