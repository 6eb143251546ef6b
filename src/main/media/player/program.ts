import type { AudioTrack, SubtitleTrack } from '@shared/player'
import { descriptorsOf } from '../../si/descriptors'
import { streamKind } from '../../si/stream-kind'
import type { ElementaryStream, Pmt } from '../../si/tables/psi'
import { languageOf } from '../../si/text/languages'

export type SoundCodec = 'mpeg' | 'adts' | 'latm' | 'ac3' | 'eac3' | 'dts'

export interface Sound extends AudioTrack {
  pid: number
  codec: SoundCodec
  /** It is only a voice, for the receiver to mix into the main sound. */
  dependent: boolean
}

export type SubtitleStream = SubtitleTrack & { pid: number } & (
    { format: 'dvb'; pageIds: number[] } | { format: 'teletext'; page: number } | { format: 'arib'; oneSeg: boolean }
  )

/** What a player can use of a PMT. */
export interface Program {
  video: { pid: number; streamType: number } | null
  sounds: Sound[]
  subtitles: SubtitleStream[]
  teletext: { pid: number; language: string; startPage: number } | null
}

const CODEC_BY_STREAM_TYPE: Record<number, SoundCodec> = {
  0x03: 'mpeg',
  0x04: 'mpeg',
  0x0f: 'adts',
  0x11: 'latm',
  0x81: 'ac3',
  0x87: 'eac3',
}
const CODEC_BY_DESCRIPTOR: Record<number, SoundCodec> = { 0x6a: 'ac3', 0x7a: 'eac3', 0x7b: 'dts' }
/** EN 300 468 table 155 */
const PURPOSE_BY_CLASSIFICATION: AudioTrack['purpose'][] = ['main', 'description', 'clean', 'spokenSubtitles']
/** ISO/IEC 13818-1 §2.6.19 */
const AudioType = { hearingImpaired: 2, visualImpaired: 3 } as const
/** Broadcasters name no language but one of these for description that they mix themselves (EN 300 468 §J.3). */
const DESCRIPTION_LANGUAGES = ['nar', 'qad']
/** EN 300 468 §6.2.43 */
const TeletextType = { start: 1, subtitles: 2, hardOfHearing: 5 } as const
const INDEX_PAGE = 0x100
/** ARIB STD-B10 annex J; the component tags are those that the operational guidelines give to captions. */
const CaptionComponent = { full: 0x0008, oneSeg: 0x0012 } as const
const isCaptionTag = (tag: number): boolean => (tag >= 0x30 && tag <= 0x37) || tag === 0x87

function describeSound({ pid, streamType, descriptors }: ElementaryStream): Sound[] {
  const codec = CODEC_BY_STREAM_TYPE[streamType] ?? descriptors.map(({ tag }) => CODEC_BY_DESCRIPTOR[tag]).find(Boolean)
  if (!codec) return []
  const named = descriptorsOf(descriptors, 'iso639Language')[0]?.languages[0]
  const [supplementary] = descriptorsOf(descriptors, 'supplementaryAudio')
  const language = languageOf(supplementary?.language ?? named?.language ?? '')
  const isMixedDescription = DESCRIPTION_LANGUAGES.includes(language)
  const sound = { id: `${pid}`, pid, codec, language: isMixedDescription ? '' : language }
  if (supplementary) {
    const purpose = PURPOSE_BY_CLASSIFICATION[supplementary.editorialClassification]
    const dependent = supplementary.mixType === 0
    return purpose || !dependent ? [{ ...sound, purpose: purpose ?? 'main', dependent }] : []
  }
  // IEC 62216 §7.4.6.1.1
  const dependent = named?.audioType === AudioType.visualImpaired && !isMixedDescription
  const other = named?.audioType === AudioType.hearingImpaired ? 'clean' : 'main'
  return [{ ...sound, purpose: dependent || isMixedDescription ? 'description' : other, dependent }]
}

function teletextPages({ descriptors }: ElementaryStream): { language: string; type: number; page: number }[] {
  return [...descriptorsOf(descriptors, 'teletext'), ...descriptorsOf(descriptors, 'vbiTeletext')]
    .flatMap(({ pages }) => pages)
    .map(({ language, teletextType, magazine, page }) => ({
      language: languageOf(language),
      type: teletextType,
      page: ((magazine || 8) << 8) | page,
    }))
}

function describeSubtitles(stream: ElementaryStream): SubtitleStream[] {
  const { pid, descriptors } = stream
  const dvb = descriptorsOf(descriptors, 'subtitling')
    .flatMap(({ subtitles }) => subtitles)
    .map(({ language, subtitlingType, compositionPageId, ancillaryPageId }): SubtitleStream => ({
      id: `${pid}/${compositionPageId}`,
      pid,
      format: 'dvb',
      language: languageOf(language),
      // EN 300 468 table 26
      hardOfHearing: subtitlingType >> 4 === 2,
      pageIds: [compositionPageId, ancillaryPageId],
    }))
  const teletext = teletextPages(stream)
    .filter(({ type }) => type === TeletextType.subtitles || type === TeletextType.hardOfHearing)
    .map(({ language, type, page }): SubtitleStream => {
      const hardOfHearing = type === TeletextType.hardOfHearing
      return { id: `${pid}/${page}`, pid, format: 'teletext', language, hardOfHearing, page }
    })
  const component = descriptorsOf(descriptors, 'dataComponent')[0]?.dataComponentId
  const oneSeg = component === CaptionComponent.oneSeg
  const isArib =
    (oneSeg || component === CaptionComponent.full) &&
    descriptorsOf(descriptors, 'streamIdentifier').some(({ componentTag }) => isCaptionTag(componentTag))
  const arib: SubtitleStream[] = isArib
    ? [{ id: `${pid}`, pid, format: 'arib', language: '', hardOfHearing: true, oneSeg }]
    : []
  return [...dvb, ...teletext, ...arib]
}

function describeTeletext(streams: ElementaryStream[]): Program['teletext'] {
  const candidates = streams.filter((stream) => streamKind(stream) === 'teletext')
  // Another VBI stream may carry only VPS and WSS.
  const stream = candidates.find((candidate) => teletextPages(candidate).length > 0) ?? candidates[0]
  if (!stream) return null
  const pages = teletextPages(stream)
  const startPage = pages.find(({ type }) => type === TeletextType.start)?.page ?? INDEX_PAGE
  return { pid: stream.pid, language: pages[0]?.language ?? '', startPage }
}

export function describeProgram({ streams }: Pmt): Program {
  const video = streams.find((stream) => streamKind(stream) === 'video')
  const subtitles = new Map(streams.flatMap(describeSubtitles).map((stream) => [stream.id, stream]))
  return {
    video: video ? { pid: video.pid, streamType: video.streamType } : null,
    sounds: streams.flatMap(describeSound),
    subtitles: [...subtitles.values()],
    teletext: describeTeletext(streams),
  }
}
