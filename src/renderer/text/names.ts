import type { Channel } from '@shared/channel'
import { COUNTRIES } from '@shared/countries'
import type { SourceConfig } from '@shared/source'
import { coversText, type CharsetRule, type TextScope } from '@shared/text-settings'
import { formatLocale, t } from '../i18n'
import type { textSettingsText } from './messages'

const SCRIPTS: Record<CharsetRule['charset'], keyof typeof textSettingsText.script> = {
  'iso-6937': 'standard',
  'iso-8859-1': 'western',
  'iso-8859-2': 'central',
  'iso-8859-3': 'southern',
  'iso-8859-4': 'northern',
  'iso-8859-5': 'cyrillic',
  'iso-8859-6': 'arabic',
  'iso-8859-7': 'greek',
  'iso-8859-8': 'hebrew',
  'iso-8859-9': 'turkish',
  'iso-8859-10': 'northern',
  'iso-8859-11': 'thai',
  'iso-8859-13': 'baltic',
  'iso-8859-14': 'celtic',
  'iso-8859-15': 'western',
  'windows-1250': 'central',
  'windows-1251': 'cyrillic',
  'windows-1252': 'western',
  'windows-1256': 'arabic',
  'utf-8': 'unicode',
  'utf-16be': 'unicode',
  'euc-kr': 'korean',
  gb2312: 'simplified',
  big5: 'traditional',
}

/** Those of the countries that broadcast by these standards. */
const LANGUAGES =
  `af ar bg bs ca cs cy da de el en es et eu fa fi fr ga gd gl he hi hr hu id is it ja ko lb lt lv mi mk ms
  mt nl no pl pt rm ro ru se sk sl sq sr sv ta th tr uk vi zh`.split(/\s+/)

interface Choice {
  value: string
  label: string
}

function byLabel(choices: Choice[]): Choice[] {
  return choices.sort((a, b) => a.label.localeCompare(b.label))
}

/** With the ones in use, which the system's language may have added to. */
export function languageChoices(inUse: readonly string[]): Choice[] {
  const names = new Intl.DisplayNames(formatLocale(), { type: 'language' })
  return byLabel([...new Set([...LANGUAGES, ...inUse])].map((value) => ({ value, label: names.of(value) ?? value })))
}

export function countryChoices(): Choice[] {
  const names = new Intl.DisplayNames(formatLocale(), { type: 'region' })
  return byLabel(Object.entries(COUNTRIES).map(([value, short]) => ({ value, label: names.of(short) ?? value })))
}

export function charsetName(charset: CharsetRule['charset']): string {
  const code = charset.toUpperCase().replace('ISO-', 'ISO ').replace('WINDOWS', 'Windows')
  return t('text.charsetName', { script: t(`text.script.${SCRIPTS[charset]}`), code })
}

export function channelIn(scope: TextScope, channels: readonly Channel[]): Channel | undefined {
  return channels.find(({ service }) => coversText(scope, null, service))
}

export function scopeName(scope: TextScope, channels: readonly Channel[], sources: readonly SourceConfig[]): string {
  if ('sourceId' in scope) return sources.find(({ id }) => id === scope.sourceId)?.name ?? t('text.scope.unknownSource')
  const channel = channelIn(scope, channels)?.name
  const network = String(scope.originalNetworkId)
  if (scope.serviceId !== undefined)
    return channel ?? t('text.scope.unknownService', { id: String(scope.serviceId), network })
  return channel
    ? t('text.scope.multiplex', { channel })
    : t('text.scope.unknownMultiplex', { id: String(scope.transportStreamId), network })
}
