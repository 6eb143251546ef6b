import XMLBuilder from 'fast-xml-builder'
import { plainText } from '../guide/xmltv/write'
import type { ExportDetails } from './conversion'
import { airDate, fullDescription } from './metadata'

/** A summary that is longer than this tells the story, and is no episode's name. */
const LONGEST_EPISODE_NAME = 80

/** What Kodi and Jellyfin read beside a file: an episode if the broadcaster names a series, or else a film. */
export function nfoText(details: ExportDetails): string {
  const { event, title } = details
  const summary = event?.summary ?? ''
  const date = airDate(details)
  const isEpisode = Boolean(event?.seriesCrid ?? event?.instalment)
  const own = isEpisode
    ? {
        title: summary !== '' && summary.length <= LONGEST_EPISODE_NAME ? summary : title,
        showtitle: title,
        episode: event?.instalment?.number,
        aired: date,
      }
    : { title, outline: summary, premiered: date }
  const facts = {
    ...own,
    plot: fullDescription(details),
    studio: details.channel.name,
    genre: event?.genres.map((genre) => genre.charAt(0).toUpperCase() + genre.slice(1)),
    mpaa: event?.rating ?? event?.minimumAge,
  }
  const elements = Object.entries(facts).map(([name, value]): [string, string[]] => [
    name,
    [value ?? []].flat().flatMap((text) => plainText(String(text)) || []),
  ])
  const root = { [isEpisode ? 'episodedetails' : 'movie']: Object.fromEntries(elements) }
  return `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${new XMLBuilder({ format: true }).build(root)}`
}
