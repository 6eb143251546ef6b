import { decodeField } from '@main/si/context'
import type { DescriptorOf } from '@main/si/descriptors'
import type { TeletextPage } from '@main/si/descriptors/stream'
import { createContext } from '@main/si/standards'
import type { Eit } from '@main/si/tables/eit'
import type { SatelliteAccessTable } from '@main/si/tables/satellite-access'
import type { Dialect } from './tsduck'

/** Words by their place in a list, which is the value of the field in the standard's table. */
const inOrder = (words: string) => Object.fromEntries(words.split(' ').map((word, index) => [word, index]))
const megahertz = (...values: number[]) => Object.fromEntries(values.map((value) => [`${value}MHz`, value * 1e6]))
const twoDigits = (value: number) => String(value).padStart(2, '0')
const pairs = (text: string) =>
  text
    .trim()
    .split(/\s*[,\n]\s*/)
    .map((entry) => entry.split(' '))

const position = ({ orbitalPosition }: { orbitalPosition: number }) => ({
  orbitalPosition: Math.abs(orbitalPosition),
  westEastFlag: orbitalPosition < 0 ? 'west' : 'east',
})

const CODE_RATES = inOrder('1/2 2/3 3/4 5/6 7/8')

export const DVB_DIALECT: Dialect = {
  kinds: Object.fromEntries(
    pairs(`
      TDT time, TOT time, discontinuity_information_table dit, selection_information_table sit
      generic_descriptor unknown, satellite_delivery_system_descriptor satelliteDelivery
      cable_delivery_system_descriptor cableDelivery, terrestrial_delivery_system_descriptor terrestrialDelivery
      S2_satellite_delivery_system_descriptor s2SatelliteDelivery, C2_delivery_system_descriptor c2Delivery
      S2X_satellite_delivery_system_descriptor s2xSatelliteDelivery, T2_delivery_system_descriptor t2Delivery
      C2_bundle_delivery_system_descriptor c2BundleDelivery, SH_delivery_system_descriptor shDelivery
      nordig_logical_channel_descriptor_v1 logicalChannels, nordig_logical_channel_descriptor_v2 logicalChannelLists
      dtg_logical_channel_descriptor logicalChannels, eacem_logical_channel_number_descriptor logicalChannels
      dtg_HD_simulcast_logical_channel_descriptor hdSimulcastLogicalChannels, dtg_guidance_descriptor guidance
      dtg_preferred_name_list_descriptor preferredNameList, dtg_service_attribute_descriptor serviceAttribute
      dtg_preferred_name_identifier_descriptor preferredNameIdentifier
      dtg_short_service_name_descriptor shortServiceName`),
  ),

  names: Object.fromEntries(
    pairs(`
      language_code language, ISO_639_language_code language, code language, country_code country
      language names texts, country ratings, service programs channels, component streams componentTags
      elementary_PID pid, program_map_PID pmtPid, start_time start, CA_mode scrambled, UTC_time time
      EIT_schedule hasSchedule, EIT_present_following hasPresentFollowing, transport_stream transportStreams
      network_name name, bouquet_name name, service_name name, service_provider_name provider, event_name name
      descriptor_number number, last_descriptor_number lastNumber, description text, content entries
      content_nibble_level_1 level1, content_nibble_level_2 level2, private_data_specifier specifier
      selector_bytes selector, id_selector_bytes selector, range_selector selector, polarization polarisation
      modulation_system s2, modulation_type modulation, FEC_inner innerFec, FEC_outer outerFec
      subtitling subtitles, teletext pages, field lines, availability available, country_availability available
      cell cellIds, ac4_dialog_enhancement_enabled dialogEnhancementEnabled, ac4_channel_mode channelMode
      ac4_dsi_toc dsiToc, association associationTags, additional_identification_info additionalInfo
      C2_system_tuning_frequency frequency, C2_system_tuning_frequency_type frequencyType
      master_channel primaryChannel, extension signal, centre_frequency frequency frequencies
      nof_late_taps lateTaps, nof_slices slices, reserved_future_use reserved, asset_info assets
      cell_latitude latitude, subcell_latitude latitude, cell_longitude longitude, subcell_longitude longitude
      cell_extent_of_latitude extentOfLatitude, subcell_extent_of_latitude extentOfLatitude
      cell_extent_of_longitude extentOfLongitude, subcell_extent_of_longitude extentOfLongitude
      start_time_of_change start, change_duration duration, region_name name, icon_transport_mode transportMode
      icon_horizontal_origin horizontalOrigin, icon_vertical_origin verticalOrigin, mosaic_entry_point entryPoint
      logical_cell_presentation_info presentationInfo, cell_linkage_info linkageInfo
      elementary_cell elementaryCellIds, TVA entries, crid_type type, crid_location location, crid_ref reference
      logical_channel_number number, visible_service visible, channel_list lists, id listId
      programme_identification_label label, local_time_offset offset, next_time_offset nextOffset
      country_region_id regionId, satellite_position_v2_info info, cell_fragment_info info
      beamhopping_timeplan_info info, time_association_info timeAssociation, satellite_position_v3_info ephemerides
      satellite_position positions, beamhopping_timeplan timePlans, argument_of_perigree argumentOfPerigee
      delivery_system deliverySystemIds, association_timestamp_seconds timestampSeconds, v3_satellite satellites
      association_timestamp_nanoseconds timestampNanoseconds, time_plan_mode_0 illumination
      time_plan_mode_1 illumination, time_plan_mode_2 illumination, ephemeris_x x, ephemeris_y y, ephemeris_z z
      ephemeris_x_dot xDot, ephemeris_y_dot yDot, ephemeris_z_dot zDot, ephemeris_x_ddot xDdot
      ephemeris_y_ddot yDdot, ephemeris_z_ddot zDdot`).map(([name, ...ours]) => [name, ours]),
  ),

  words: {
    running_status: inOrder('undefined not-running starting pausing running off-air'),
    private_data_specifier: { Astra: 0x01, BskyB: 0x02, EACEM: 0x28, NorDig: 0x29, CanalPlus: 0xc0, OFCOM: 0x233a },
    polarization: inOrder('horizontal vertical left right'),
    roll_off: inOrder('0.35 0.25 0.20 reserved 0.15 0.10 0.05'),
    'TDM.roll_off': inOrder('0.35 0.25 0.15'),
    modulation_system: { 'DVB-S': false, 'DVB-S2': true },
    modulation_type: inOrder('auto QPSK 8PSK 16-QAM'),
    modulation: inOrder('auto 16-QAM 32-QAM 64-QAM 128-QAM 256-QAM'),
    modulation_mode: inOrder('QPSK 8PSK 16APSK'),
    FEC_inner: inOrder('undefined 1/2 2/3 3/4 5/6 7/8 8/9 3/5 4/5 9/10'),
    FEC_outer: inOrder('undefined none RS'),
    code_rate_HP_stream: CODE_RATES,
    code_rate_LP_stream: CODE_RATES,
    constellation: inOrder('QPSK 16-QAM 64-QAM'),
    bandwidth: megahertz(8, 7, 6, 5, 10, 1.712),
    'OFDM.bandwidth': inOrder('8MHz 7MHz 6MHz 5MHz 1.7MHz'),
    guard_interval: inOrder('1/32 1/16 1/8 1/4 1/128 19/128 19/256'),
    'C2_delivery_system_descriptor.guard_interval': inOrder('1/128 1/64'),
    'plp.guard_interval': inOrder('1/128 1/64'),
    transmission_mode: inOrder('2k 8k 4k 1k 16k 32k'),
    'OFDM.transmission_mode': inOrder('1k 2k 4k 8k'),
    SISO_MISO: inOrder('SISO MISO'),
    coding_type: inOrder('undefined satellite cable terrestrial'),
    interpolation_type: inOrder('reserved Linear Lagrange - Hermite'),
  },

  views: {
    EIT: ({ schedule, section }: Eit) => ({ type: schedule ? section.tableId & 0x0f : 'pf' }),
    SAT: ({ positions, cellFragments, timePlans }: SatelliteAccessTable) => ({
      info: { positions, cellFragments, timePlans },
      positions: undefined,
      cellFragments: undefined,
      timePlans: undefined,
    }),
    // TSDuck decodes each descriptor's text alone.
    extended_event_descriptor: ({ items, text }: DescriptorOf<'extendedEvent'>, table: Partial<Eit>) => {
      const decode = (field: Uint8Array) => decodeField(field, table.context ?? createContext())
      return {
        items: items.map(({ description, item }) => ({ description: decode(description), name: decode(item) })),
        text: decode(text),
      }
    },
    PDC_descriptor: ({ label }: DescriptorOf<'pdc'>) => {
      const [month, day, hour, minute] = [label.month, label.day, label.hour, label.minute].map(twoDigits)
      return { label: `${month}-${day} ${hour}:${minute}` }
    },
    teletext: ({ magazine, page }: TeletextPage) => ({
      pageNumber: `${magazine || 8}${twoDigits(Number(page.toString(16)))}`,
    }),
    satellite_delivery_system_descriptor: position,
    master_channel: position,
    channel_bond: position,
    geostationary: position,
    modulation: (ours: { ofdm: boolean }) => ({ ofdm: undefined, [ours.ofdm ? 'OFDM' : 'TDM']: ours }),
    OFDM: ({ bandwidthCode }: { bandwidthCode: number }) => ({ bandwidth: bandwidthCode }),
    TDM: ({ symbolRateCode }: { symbolRateCode: number }) => ({ symbolRate: symbolRateCode }),
    mosaic_descriptor: ({ columns, rows }: DescriptorOf<'mosaic'>) => ({
      numberOfHorizontalElementaryCells: columns - 1,
      numberOfVerticalElementaryCells: rows - 1,
    }),
    preselection: ({ componentTags }: { componentTags: number[] }) => ({
      multiStreamInfo: { componentTags },
      componentTags: undefined,
    }),
    // TS 103 770 gives the private bytes of DVB-I's links a syntax, which EN 300 468 does not.
    URI_linkage_descriptor: ({ uriLinkageType }: DescriptorOf<'uriLinkage'>) =>
      uriLinkageType === 3 ? { privateData: undefined } : {},
  },

  undefinedHere: [
    // TS 102 323
    'CIT',
    'RNT',
    // ISO/IEC 13818-1 and SCTE 35
    ...pairs(`
      AVC_timing_and_HRD, HEVC_timing_and_HRD, external_ES_ID, MPEG4_audio, MPEG4_video, hierarchy, copyright, IBP, SL
      target_background_grid, video_window, multiplex_buffer_utilization, af_extensions, MPEG2_AAC_audio, FMC
      MVC_extension, SVC_extension, metadata_STD, m4mux_timing, multiplex_buffer, MPEG2_stereoscopic_video_format
      stereoscopic_program_info, stereoscopic_video_info, transport_profile, J2K_video, cue_identifier, metadata
      MVC_operation_point, HEVC_hierarchy_extension, green_extension, virtual_segmentation, content_labelling
      metadata_pointer, MPEGH_3D_audio, MPEGH_3D_audio_multi_stream`).map(([name]) => `${name}_descriptor`),
  ],

  ignored: ['metadata', 'preferred_section', 'DVB_I_linkage'],
}
