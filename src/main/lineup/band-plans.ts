import type { Band } from '@shared/scan'
import type { Tuning } from '@shared/tuning'

const MEGA = 1_000_000
/** ARIB STD-B31: the centre lies a seventh of a megahertz above that of the channel. */
const ISDB_OFFSET = 1 / 7

export interface BandPlan {
  tunings: Tuning[]
  /** Rarer parameters, worth their time only if the usual ones find nothing. */
  lastResorts: Tuning[]
}

/** Centre frequencies in hertz, from the first to the last in megahertz. */
function raster(first: number, last: number, step: number): number[] {
  const length = Math.round((last - first) / step) + 1
  return Array.from({ length }, (_, index) => Math.round((first + index * step) * MEGA))
}

function dvbTerrestrial(first: number, last: number, width: number): Tuning[] {
  return raster(first, last, width).flatMap((frequency) =>
    (['dvbt', 'dvbt2'] as const).map((system) => ({ system, frequency, bandwidth: width * MEGA })),
  )
}

function isdb(first: number, last: number): Tuning[] {
  const frequencies = raster(first + ISDB_OFFSET, last + ISDB_OFFSET, 6)
  return frequencies.map((frequency) => ({ system: 'isdbt', frequency, bandwidth: 6 * MEGA }))
}

/** It starts in the hyperband, where every network has multiplexes and so a NIT. */
function dvbCable(modulation: '64qam' | '256qam', kilosymbols: number): Tuning[] {
  const frequencies = [...raster(306, 858, 8), ...raster(114, 298, 8)]
  return frequencies.map((frequency) => ({ system: 'dvbc', frequency, modulation, symbolRate: kilosymbols * 1000 }))
}

function atsc(modulation: '8vsb' | '64qam' | '256qam', frequencies: number[]): Tuning[] {
  return frequencies.map((frequency) => ({ system: 'atsc', frequency, modulation }))
}

const AMERICAN_LOW_VHF = [...raster(57, 69, 6), ...raster(79, 85, 6)]
const AMERICAN_CABLE = [...raster(93, 999, 6), ...AMERICAN_LOW_VHF]

/** UHF comes first, since most multiplexes are there. */
export function bandPlan(band: Band): BandPlan {
  const only = (...parts: Tuning[][]): BandPlan => ({ tunings: parts.flat(), lastResorts: [] })
  switch (band) {
    case 'dvbt-europe':
      return only(dvbTerrestrial(474, 858, 8), dvbTerrestrial(177.5, 226.5, 7))
    case 'dvbt-australia':
      return only(dvbTerrestrial(177.5, 226.5, 7), dvbTerrestrial(529.5, 816.5, 7))
    case 'dvbt-6mhz':
      return only(dvbTerrestrial(473, 695, 6))
    case 'dvbc-europe':
      return {
        tunings: dvbCable('256qam', 6900),
        lastResorts: [6900, 6875, 6952].flatMap((rate) => [...dvbCable('64qam', rate), ...dvbCable('256qam', rate)]),
      }
    case 'isdbt-japan':
      return only(isdb(473, 707))
    case 'isdbt-brazil':
      return only(isdb(473, 803), isdb(177, 213))
    case 'atsc':
      return only(atsc('8vsb', [...raster(473, 803, 6), ...raster(177, 213, 6), ...AMERICAN_LOW_VHF]))
    case 'atsc-cable':
      return { tunings: atsc('256qam', AMERICAN_CABLE), lastResorts: atsc('64qam', AMERICAN_CABLE) }
  }
}
