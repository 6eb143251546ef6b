import type { DeliverySystem, Tuning } from '@shared/tuning'

export const ENTRY_NAME = 'multiplex'

/** The names that libdvbv5 gives the kernel's delivery systems. */
export const KERNEL_SYSTEMS: Record<Exclude<DeliverySystem, 'named'>, string> = {
  dvbs: 'DVBS',
  dvbs2: 'DVBS2',
  dvbt: 'DVBT',
  dvbt2: 'DVBT2',
  dvbc: 'DVBC/ANNEX_A',
  dvbc2: 'DVBC2',
  isdbt: 'ISDBT',
  atsc: 'ATSC',
}

const POLARISATIONS = { h: 'HORIZONTAL', v: 'VERTICAL', l: 'LEFT', r: 'RIGHT' }
/** The universal LNB over its whole band: what libdvbv5 calls UNIVERSAL refuses frequencies under 10,800 MHz. */
const USUAL_LNB = 'EXTENDED'
/** NO_STREAM_ID_FILTER in the kernel's frontend.h. Left out, the stream id is 0, which is a filter too. */
const ANY_STREAM = 0xffffffff
const USUAL_CABLE_SYMBOL_RATE = 6_900_000

export type AerialTuning = Exclude<Tuning, { system: 'named' }>
type Properties = Record<string, string | number | undefined>

/** `64qam` is `QAM/64` to libdvbv5. */
function modulationName(modulation: string | undefined): string | undefined {
  return modulation?.replace(/^(\d+)(\D+)$/, '$2/$1').toUpperCase()
}

function propertiesOf(tuning: AerialTuning, lnb: string): Properties {
  const modulation = modulationName(tuning.modulation)
  switch (tuning.system) {
    case 'dvbs':
    case 'dvbs2':
      return {
        // Named here and not with -l, which would print its description into the stream.
        LNB: lnb,
        FREQUENCY: Math.round(tuning.frequency / 1000),
        POLARIZATION: POLARISATIONS[tuning.polarisation],
        SYMBOL_RATE: tuning.symbolRate,
        INNER_FEC: tuning.codeRate ?? 'AUTO',
        ...(tuning.system === 'dvbs2' && {
          MODULATION: modulation ?? 'PSK/8',
          ROLLOFF: tuning.rollOff?.slice(2) ?? 'AUTO',
          PILOT: tuning.pilots === undefined ? 'AUTO' : tuning.pilots ? 'ON' : 'OFF',
          STREAM_ID: tuning.plp ?? ANY_STREAM,
        }),
      }
    case 'dvbt':
    case 'dvbt2':
      return {
        BANDWIDTH_HZ: tuning.bandwidth,
        MODULATION: modulation ?? 'QAM/AUTO',
        CODE_RATE_HP: tuning.codeRate ?? 'AUTO',
        CODE_RATE_LP: 'AUTO',
        TRANSMISSION_MODE: tuning.transmissionMode?.toUpperCase() ?? 'AUTO',
        GUARD_INTERVAL: tuning.guardInterval ?? 'AUTO',
        HIERARCHY: 'AUTO',
        STREAM_ID: tuning.system === 'dvbt2' ? (tuning.plp ?? ANY_STREAM) : undefined,
      }
    case 'isdbt':
      return {
        BANDWIDTH_HZ: tuning.bandwidth,
        TRANSMISSION_MODE: 'AUTO',
        GUARD_INTERVAL: 'AUTO',
        ISDBT_LAYER_ENABLED: 7,
      }
    case 'dvbc':
    case 'dvbc2':
      return {
        SYMBOL_RATE: tuning.symbolRate ?? USUAL_CABLE_SYMBOL_RATE,
        MODULATION: modulation ?? 'QAM/AUTO',
        INNER_FEC: 'AUTO',
      }
    case 'atsc':
      return { MODULATION: modulation ?? 'VSB/8' }
  }
}

/** A channel file in the DVBV5 format, with one entry. */
export function formatZapFile(tuning: AerialTuning, lnb = USUAL_LNB): string {
  // American cable has ATSC's tables on the modulation of ITU-T J.83 Annex B.
  const isAnnexB = tuning.system === 'atsc' && tuning.modulation?.endsWith('qam')
  const properties: Properties = {
    DELIVERY_SYSTEM: isAnnexB ? 'DVBC/ANNEX_B' : KERNEL_SYSTEMS[tuning.system],
    FREQUENCY: tuning.frequency,
    ...propertiesOf(tuning, lnb),
    INVERSION: 'AUTO',
  }
  const lines = Object.entries(properties).flatMap(([key, value]) => (value === undefined ? [] : `\t${key} = ${value}`))
  return [`[${ENTRY_NAME}]`, ...lines, ''].join('\n')
}
