import type { Section } from '../mpeg/section'
import type { DecodingContext } from '../si/context'
import { readAit } from './ait/table'
import { readDownloadMessage } from './dsmcc/download'
import { describeModule, readCarouselTop } from './dsmcc/module-info'
import { DataTableId, dsmccBody } from './dsmcc/section'
import { readStreamDescriptors } from './dsmcc/stream-descriptors'
import { readInt } from './int/table'
import { formatAddress } from './mpe/addresses'
import { readDatagramSection, readParitySection } from './mpe/sections'

type Shown = { kind: string } & Record<string, unknown>

/** Nested, since a block has a version beside that of its section. Bulk data is given by its size. */
function showDownload({ bytes }: Section, context: DecodingContext): Shown {
  const download = readDownloadMessage(bytes)
  switch (download.message) {
    case 'block':
      return { kind: 'ddb', block: { ...download, message: undefined, data: undefined, size: download.data.length } }
    case 'info':
      return {
        kind: 'dii',
        ...download,
        message: undefined,
        modules: download.modules.map((one) => describeModule(one, context)),
      }
    case 'serverInitiate':
      return { kind: 'dsi', transactionId: download.transactionId, ...readCarouselTop(download, context) }
    case 'cancel':
      return { kind: 'downloadCancel', ...download, message: undefined }
  }
}

/** One section does not say whether it has a MAC address or real-time parameters, so both readings are given. */
function showDatagram({ bytes }: Section): Shown {
  const { mac, payload, ...fields } = readDatagramSection(bytes)
  return { kind: 'mpe', mac: formatAddress(mac), ...fields, size: payload.length }
}

function showParity({ bytes }: Section): Shown {
  const { parity, ...fields } = readParitySection(bytes)
  return { kind: 'mpeFec', ...fields, rows: parity.length }
}

function showStreamDescriptors({ bytes }: Section, context: DecodingContext): Shown {
  return { kind: 'streamDescriptors', descriptors: readStreamDescriptors(dsmccBody(bytes).rest(), context) }
}

/** Each section of data by itself, for `nownext tables` and the Inspector. A reader may throw `MalformedError`. */
export const DATA_TABLES: [tableId: number, read: (section: Section, context: DecodingContext) => { kind: string }][] =
  [
    [DataTableId.control, showDownload],
    [DataTableId.block, showDownload],
    [DataTableId.streamDescriptors, showStreamDescriptors],
    [DataTableId.datagram, showDatagram],
    [DataTableId.mpeFec, showParity],
    [DataTableId.int, readInt],
    [DataTableId.ait, readAit],
  ]
