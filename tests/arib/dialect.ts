import { decodeField } from '@main/si/context'
import type { DescriptorOf } from '@main/si/descriptors'
import { createContext } from '@main/si/standards'
import type { Standard } from '@shared/standard'
import { extendDialect } from '../support/tsduck'
import { DVB_DIALECT } from '../support/tsduck-dvb'

const rows = (text: string) =>
  text
    .trim()
    .split(/\s*[,\n]\s*/)
    .map((row) => row.split(' '))
const names = (text: string) => Object.fromEntries(rows(text).map(([name, ...ours]) => [name, ours]))

/** TSDuck has a nested object's fields beside the others. */
const flatten = (key: string) => (ours: Record<string, object>) => ({ [key]: undefined, ...ours[key] })
const HYPERLINK_ELEMENTS = ['', 'Service', 'Event', 'Module', 'Content', 'ContentModule', 'ERTNode', 'StoredContent']
const compatibility = ({ compatibility }: { compatibility: object[] }) => ({
  compatibility: undefined,
  compatibilityDescriptor: compatibility.length > 0 ? { descriptor: compatibility } : undefined,
})

export function isdbDialect(standard: Standard) {
  const context = createContext(standard)
  const decode = (field: Uint8Array) => decodeField(field, context)
  const dialect = extendDialect(DVB_DIALECT, {
    timeOffset: context.timeOffset,
    kinds: Object.fromEntries(
      rows(`
        ISDB_access_control_descriptor accessControl, ISDB_terrestrial_delivery_system_descriptor isdbTerrestrialDelivery
        ISDB_hyperlink_descriptor hyperlink, ISDB_LDT_linkage_descriptor ldtLinkage
        ISDB_connected_transmission_descriptor connectedTransmission, ISDB_component_group_descriptor componentGroup
        ISDB_network_identifier_descriptor networkIdentification, partialTS_time_descriptor partialStreamTime`),
    ),
    names: names(`
      additional_data_component_info additionalInfo, digital_recording_control_data recordingControl
      component_control components, frequency frequencies, service serviceIds, ts_name name, logo_char text
      transmission_type_info info, logo_transmission_type transmissionType, reserved_future_use reserved privateData transferCharacteristics
      information entries, description_body_location bodyLocation, key keyIds, description descriptions
      event localEvents warnings, relation nodes, ISO_639_language_code_2 secondLanguage, regions_mask prefectures
      hyper_linkage_type linkageType, link_destination_type destinationType, Description descriptions
      id descriptionId tableId, type descriptionType, connected_transmission_group_id groupId
      additional_connected_transmission_info additionalInfo, component_group_type groupType, component_group groups
      component_group_id groupId, explanation text, update_time updateDate, SI_prime_TS_network_id networkId
      SI_prime_transport_stream_id transportStreamId, affiliation affiliationIds, CA_PID pid
      ca_broadcaster_group_id broadcasterGroupId, component componentRefs, contract_verification_info verificationInfo
      actual events, other otherNetworkEvents, service_group_type groupType, broadcast_signal_format signalFormat
      additional_station_info additionalInfo, area areaCodes, series_name name, node_name name
      reference_node_id nodeId, reference_number number, last_reference_number lastNumber, segmentation_mode mode
      start_time_NPT startNpt, end_time_NPT endNpt, start_time startsAfter, start_time_extension startMilliseconds
      duration_extension durationMilliseconds, reserved_data reserved, STC_reference_mode mode, NPT_reference npt
      external_event_id eventId, external_service_id serviceId, external_network_id networkId, STC_reference stc
      time_reference seconds, time_reference_extension milliseconds, event_version_number eventVersion
      event_start_time start, other_descriptor_status otherDescriptorsChanged, JST_time time
      time_out_value_DII timeOut, descriptorType type, subDescriptorType type, module_size size, module_info info
      schedule_timeshift_information timeShift, content contents, N_90khz n, K_90khz k
      hierarchy_layer_index layerIndex, hierarchy_embedded_layer_index embeddedLayerIndex, hierarchy_channel channel
      additional_copyright_info additionalInfo, MPEG4_audio_profile_and_level profileAndLevel`),
    words: { 'ISDB_terrestrial_delivery_system_descriptor.transmission_mode': { '2k': 0, '4k': 1, '8k': 2 } },
    views: {
      extended_event_descriptor: ({ items, text }: DescriptorOf<'extendedEvent'>) => ({
        items: items.map(({ description, item }) => ({ description: decode(description), name: decode(item) })),
        text: decode(text),
      }),
      ISDB_hyperlink_descriptor: ({ destinationType, destination }: DescriptorOf<'hyperlink'>) => ({
        destination: undefined,
        [HYPERLINK_ELEMENTS[destinationType] ?? 'selector']: destination,
      }),
      basic_local_event_descriptor: flatten('segmentation'),
      STC_reference_descriptor: ({ external, relation }: DescriptorOf<'stcReference'>) => ({
        ...external,
        ...relation,
      }),
      partialTS_time_descriptor: ({ offsetIsSubtracted }: DescriptorOf<'partialStreamTime'>) => ({
        offsetFlag: Number(offsetIsSubtracted),
      }),
      download_content_descriptor: compatibility,
      network_download_content_descriptor: (ours: DescriptorOf<'networkDownloadContent'>) => {
        const { address } = ours.server as { address?: string }
        return { ...compatibility(ours), [!address ? 'url' : address.includes(':') ? 'ipv6' : 'ipv4']: ours.server }
      },
      SDTT: ({ makerId, modelId }: { makerId: number; modelId: number }) => ({ tableIdExt: makerId * 256 + modelId }),
    },
  })
  const definedByArib = ['AVC_timing_and_HRD', 'MPEG4_audio', 'hierarchy', 'copyright'].map(
    (name) => `${name}_descriptor`,
  )
  return { ...dialect, undefinedHere: dialect.undefinedHere.filter((name) => !definedByArib.includes(name)) }
}
