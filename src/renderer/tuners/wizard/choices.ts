import { BANDS, canReceive, type Band } from '@shared/scan'
import type { SourceConfig } from '@shared/source'

export type Choice = Band | 'known' | 'source' | 'satellites' | 'list' | 'single'

/** By time zone, the likelier first. */
const USUAL_BANDS: [RegExp, Band][] = [
  [/^Asia\/Tokyo/, 'isdbt-japan'],
  [/^Australia\//, 'dvbt-australia'],
  [/^(Asia\/Taipei|America\/(Bogota|Panama))/, 'dvbt-6mhz'],
  [/^(Asia\/Manila|America\/(Sao_Paulo|Bahia|Recife|Fortaleza|Belem|Manaus|Argentina|Buenos))/, 'isdbt-brazil'],
  [/^America\/(Santiago|Lima|La_Paz|Asuncion|Montevideo|Caracas|Guayaquil|Costa_Rica)/, 'isdbt-brazil'],
  [/^(America\/|Asia\/Seoul|Pacific\/Honolulu)/, 'atsc'],
]

export function isBand(choice: Choice): choice is Band {
  return choice in BANDS
}

export function takesChannelNames(source: SourceConfig): boolean {
  return source.kind === 'command' && source.args.some((argument) => /\{channel\}/i.test(argument))
}

/** The ways to scan with a source, with the one to offer first at the front. */
export function choicesFor(source: SourceConfig, hasChannels: boolean, timeZone: string): Choice[] {
  const { kind, systems } = source
  const known: Choice[] = hasChannels ? ['known'] : []
  const listsItself = systems.includes('named') || (kind === 'command' && source.channels.length > 0)
  if (listsItself) return ['source']
  // Only Japan's UHF channels have numbers that a command's {channel} can be given.
  if (takesChannelNames(source)) return ['isdbt-japan', ...known, 'list', 'single']

  const usual = USUAL_BANDS.find(([zones]) => zones.test(timeZone))?.[1]
  const bands = (Object.keys(BANDS) as Band[])
    .filter((band) => canReceive(systems, BANDS[band]) && (kind !== 'satip' || band.startsWith('dvb')))
    .sort((a, b) => Number(b === usual) - Number(a === usual))
  const satellites: Choice[] = canReceive(systems, 'dvbs') && kind !== 'hdhomerun' ? ['satellites'] : []
  const own: Choice[] = kind === 'satip' && source.playlistUrl ? ['source'] : []
  const first = systems.length > 0 ? [...satellites, ...bands] : [...bands, ...satellites]
  return [...first, ...known, ...own, 'list', 'single']
}
