import type { GuideEvent } from '@shared/event'

// EN 300 468 has no field for these numbers, so broadcasters put them in an item or in the text.

const SEASON = 'season|series|staffel|saison|temporada|stagione|seizoen|sezon|sezóna|säsong|sæson|sesong|kausi|řada'
const EPISODE = 'episode|épisode|episodio|episódio|folge|cap[ií]tulo|aflevering|afl|avsnitt|afsnit|jakso|odcinek|odc|ep'
const OUT_OF = '(?:(?:/| of | von | av )(\\d{1,4}))?'
const WORD_START = '(?:^|[\\s(\\[.,:-])'

/** S02E05, S2 Ep5/8, T2 Ep. 5 */
const SHORT_FORM = new RegExp(`${WORD_START}(?:S|St\\.?|T) ?(\\d{1,2})[,/]? ?Ep?\\.? ?(\\d{1,4})${OUT_OF}\\b`, 'i')
const SEASON_THEN_NUMBER = new RegExp(
  `${WORD_START}(?:${SEASON}):? (\\d{1,2})(?![\\d/])(?:[.,] \\(?(\\d{1,3})/(\\d{1,3})\\b)?`,
  'i',
)
const NUMBER_THEN_SEASON = /(?:^|[\s(])(\d{1,2})\. (?:staffel|řada|kausi)/i
const NAMED_EPISODE = new RegExp(`${WORD_START}(?:${EPISODE})[.:]? (\\d{1,4})${OUT_OF}(?!\\d)`, 'i')
/** "Title (3/6)", and a summary that opens with "3/6." */
const FRACTION_IN_TITLE = /\((\d{1,3})\/(\d{1,3})\)/
const FRACTION_FIRST = /^\(?(\d{1,3})\/(\d{1,3})[.)] /
/** Further on in a description, such words are about the plot. */
const DESCRIPTION_LEAD = 60

type Numbers = Pick<GuideEvent, 'season' | 'instalment'>

function numbers(season: string | undefined, episode: string | undefined, total: string | undefined): Numbers | null {
  const found: Numbers = {}
  const [number, of] = [Number(episode), total === undefined ? null : Number(total)]
  if (Number(season) > 0) found.season = Number(season)
  if (number > 0 && number <= (of ?? number)) found.instalment = { number, of }
  return found.season || found.instalment ? found : null
}

function hasDigit(text: string): boolean {
  return /\d/.test(text)
}

/** A number that the cut runs through is left out. */
function leadOf(description: string): string {
  if (description.length <= DESCRIPTION_LEAD) return description
  const lead = description.slice(0, DESCRIPTION_LEAD)
  return hasDigit(lead) ? lead.replace(/\d+\/?$/, '') : ''
}

export function findEpisodeNumbers({ title, summary, description, items }: GuideEvent): Numbers | null {
  const parts = [title, summary, leadOf(description)]
  for (const { name, text } of items) if (text.length < 10) parts.unshift(`${name} ${text}`)
  const text = parts.filter(hasDigit).join('\n')
  if (text === '') return null

  const short = SHORT_FORM.exec(text)
  if (short) return numbers(short[1], short[2], short[3])
  const season = NUMBER_THEN_SEASON.exec(text) ?? SEASON_THEN_NUMBER.exec(text)
  if (season?.[2]) return numbers(season[1], season[2], season[3])
  const episode = NAMED_EPISODE.exec(text) ?? FRACTION_IN_TITLE.exec(title) ?? FRACTION_FIRST.exec(summary)
  return numbers(season?.[1], episode?.[1], episode?.[2])
}
