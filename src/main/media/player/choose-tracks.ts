import type { PlayerStatus, SubtitleTrack } from '@shared/player'
import type { PlayerSettings } from '@shared/player-settings'
import { inPreferredLanguage, languageOf } from '../../si/text/languages'
import type { Sound } from './program'
import type { SoundSelection } from './run-planner'

export interface Taste extends Pick<PlayerSettings, 'subtitles' | 'audioDescription'> {
  /** Best first. */
  languages: readonly string[]
}

/** IEC 62216 §9.3.2.2 and §7.4.6: the viewer's own choice, or else by language, or else the PMT's first. */
export function chooseSound(sounds: Sound[], taste: Taste, chosenId: string | null): Sound | null {
  const chosen = sounds.find(({ id }) => id === chosenId)
  if (chosen) return chosen
  const mains = sounds.filter(({ purpose, dependent }) => purpose === 'main' && !dependent)
  const main = inPreferredLanguage(mains.length > 0 ? mains : sounds, taste.languages) ?? null
  const describes = ({ purpose, language }: Sound): boolean =>
    purpose === 'description' && (language === main?.language || (language === '' && main === mains[0]))
  return (taste.audioDescription ? sounds.find(describes) : undefined) ?? main
}

/** A voice alone comes with the main sound of its language. */
export function selectSound(sounds: Sound[], chosen: Sound | null): SoundSelection {
  const complete = sounds.filter(({ purpose, dependent }) => purpose === 'main' && !dependent)
  const main = chosen?.dependent ? inPreferredLanguage(complete, [chosen.language]) : undefined
  return main ? { main, description: chosen } : { main: chosen, description: null }
}

/** IEC 62216 §9.3.2.3 and §10.3.1. Subtitles for translation show only when the sound is in another language. */
export function chooseSubtitles(tracks: SubtitleTrack[], taste: Taste, spoken: string): PlayerStatus['subtitleChoice'] {
  const wantsSounds = taste.subtitles === 'hardOfHearing'
  const cost = ({ hardOfHearing, format }: SubtitleTrack): number =>
    Number(hardOfHearing !== wantsSounds) * 2 + Number(format === 'teletext')
  const ranked = [...tracks].sort((a, b) => cost(a) - cost(b))
  const best = inPreferredLanguage(ranked, [...taste.languages, spoken])
  if (!best) return null
  const isUnderstood = (language: string): boolean => taste.languages.map(languageOf).includes(language)
  const translates = isUnderstood(best.language) && !isUnderstood(spoken) && !best.hardOfHearing
  return { id: best.id, shown: wantsSounds || (taste.subtitles === 'translation' && translates) }
}
