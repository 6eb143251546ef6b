import type { Application } from '@shared/data'
import { allOf, firstOf } from '../descriptor-space'
import type { Ait, AitApplication, AitDescriptor, Transport } from './table'

function entryPoint(descriptors: AitDescriptor[]): string {
  const join = (...parts: string[]): string =>
    parts
      .flatMap((part) => part.split('/'))
      .filter(Boolean)
      .join('/')
  const java = firstOf(descriptors, 'dvbJApplicationLocation')
  const html = firstOf(descriptors, 'dvbHtmlApplicationLocation')
  if (java) return join(java.baseDirectory, java.initialClass)
  if (html) return join(html.physicalRoot, html.initialPath)
  return firstOf(descriptors, 'simpleApplicationLocation')?.initialPath ?? ''
}

/** A carousel's address is a DVB locator (TS 102 851), with no ids for the service that signals it. */
function basesOf(transport: Transport): string[] {
  if (transport.via === 'other') return []
  if (transport.via === 'mpe') return transport.urls
  if (transport.via === 'http') {
    return transport.urls.flatMap(({ base, extensions }) =>
      extensions.length > 0 ? extensions.map((one) => base + one) : base,
    )
  }
  const { remote, componentTag } = transport
  const service = remote
    ? [remote.originalNetworkId, remote.transportStreamId, remote.serviceId].map((id) => id.toString(16)).join('.')
    : 'current'
  return [`dvb://${service}.${componentTag.toString(16)}/`]
}

function addressesOf({ descriptors }: AitApplication, common: AitDescriptor[]): string[] {
  // A label in the application's own loop overrides the same label in the common loop (TS 102 809 §5.3.6).
  const transports = new Map(
    allOf([...common, ...descriptors], 'transportProtocol').map(({ label, transport }) => [label, transport]),
  )
  const labels = firstOf(descriptors, 'application')?.transportLabels ?? [...transports.keys()]
  const used = [...new Set(labels)].flatMap((label) => transports.get(label) ?? [])
  return used.flatMap(basesOf).map((base) => base + entryPoint(descriptors))
}

/** By name and address. Nothing is ever fetched or run. */
export function applicationsOf(ait: Ait, pid: number): Application[] {
  return ait.applications.map((application, index) => {
    const { organisationId, applicationId, controlCode, descriptors } = application
    return {
      id: [pid, ait.section.extension, ait.section.sectionNumber, index].join('-'),
      pid,
      type: ait.applicationType,
      organisationId,
      applicationId,
      controlCode,
      name: firstOf(descriptors, 'applicationName')?.names[0]?.name ?? '',
      addresses: addressesOf(application, ait.descriptors),
    }
  })
}
