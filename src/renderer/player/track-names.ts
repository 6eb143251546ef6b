import type { AudioTrack, SubtitleTrack } from '@shared/player'
import { formatLocale, t } from '../i18n'

/** EN 300 468 annex F gives this code to the original sound track, whatever its language. */
const ORIGINAL_LANGUAGE = 'qaa'

function languageName(code: string): string | null {
  if (code === ORIGINAL_LANGUAGE) return t('player.tracks.original')
  return code && code !== 'und' ? (new Intl.DisplayNames(formatLocale(), { type: 'language' }).of(code) ?? code) : null
}

/** Tracks that would have the same name are numbered. */
function options(tracks: { id: string }[], parts: (string | null)[][]): { value: string; label: string }[] {
  const names = parts.map(
    (words, index) => words.filter(Boolean).join(', ') || t('player.tracks.unnamed', { number: index + 1 }),
  )
  return names.map((name, index) => {
    const earlier = names.slice(0, index).filter((other) => other === name).length
    return { value: tracks[index]!.id, label: earlier > 0 ? `${name} ${earlier + 1}` : name }
  })
}

export function audioOptions(tracks: AudioTrack[]): { value: string; label: string }[] {
  return options(
    tracks,
    tracks.map(({ language, purpose }) => [
      languageName(language),
      purpose === 'main' ? null : t(`player.purpose.${purpose}`),
    ]),
  )
}

export function subtitleOptions(tracks: SubtitleTrack[]): { value: string; label: string }[] {
  const named = tracks.map(({ language, hardOfHearing, format }) =>
    format === 'arib'
      ? [t('player.tracks.captions')]
      : [
          languageName(language),
          hardOfHearing ? t('player.tracks.hardOfHearing') : null,
          format === 'teletext' ? t('player.tracks.teletext') : null,
        ],
  )
  return [{ value: '', label: t('player.tracks.off') }, ...options(tracks, named)]
}
