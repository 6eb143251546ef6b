import { cycle, hash, modulo } from '../arithmetic'
import type { Colour, Content } from './programme'
import { WORDS } from './words'

/** Something that a channel shows again and again. */
export interface Show {
  minutes: number
  /** The content of its nth first showing. */
  edition(count: number): Content
}

const COLOURS: Colour[] = [
  [24, 88, 168],
  [12, 116, 124],
  [36, 116, 72],
  [92, 64, 168],
  [156, 48, 112],
  [180, 60, 52],
  [176, 100, 24],
  [52, 72, 116],
  [20, 124, 172],
  [116, 52, 132],
]
const SERIES_IN_ROTATION = 12

function slug(title: string): string {
  const words = title.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()
  return words.match(/[a-z\d]+/g)!.join('-')
}

/** `{town}` becomes the same town throughout one edition, and `{town2}` another. */
function fill(template: string, seed: string): string {
  return template.replace(/\{([a-z]+)(2?)\}/g, (_, kind: string, second: string) => {
    const words = WORDS[kind]!
    const step = second ? 1 + (hash(seed) % (words.length - 1)) : 0
    return cycle(words, hash(`${kind} ${seed}`) + step)
  })
}

function identity(title: string, genre: number): Pick<Content, 'title' | 'genre' | 'colour'> {
  return { title, genre, colour: cycle(COLOURS, hash(title)) }
}

/** A kind of programme, and the stories that its editions tell. */
export interface Format {
  genre: number
  /** Numbered in series and episodes, unlike the news. */
  episodic: boolean
  stories: string[]
}

export function show(title: string, minutes: number, format: Format, about: string, minimumAge?: number): Show {
  const { genre, episodic, stories } = format
  const seriesCrid = `/${slug(title)}`
  const edition = (count: number): Content => {
    const number = episodic ? modulo(count, stories.length * SERIES_IN_ROTATION) : count
    const story = fill(cycle(stories, number), `${title} ${number}`)
    const place = `Series ${Math.floor(number / stories.length) + 1}, episode ${(number % stories.length) + 1} of ${stories.length}.`
    return {
      ...identity(title, genre),
      summary: story,
      description: episodic ? `${about} ${place}` : about,
      minimumAge,
      seriesCrid,
      programmeCrid: `${seriesCrid}/${number}`,
    }
  }
  return { minutes, edition }
}

export type Film = [title: string, year: number, genre: number, minimumAge: number | undefined, story: string]

/** A slot that goes through a list of films. Slots with different `first` show different films on the same day. */
export function filmSlot(minutes: number, films: Film[], first: number): Show {
  const edition = (count: number): Content => {
    const [title, year, genre, minimumAge, summary] = cycle(films, first + count)
    const description = fill(`Film, ${year}. Directed by {director}, with {person} and {person2}.`, title)
    return { ...identity(title, genre), summary, description, minimumAge, programmeCrid: `/film/${slug(title)}` }
  }
  return { minutes, edition }
}
