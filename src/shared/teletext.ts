export const TELETEXT_COLUMNS = 40
export const TELETEXT_ROWS = 25

/** The level 1 colours, by the number that a cell has. */
export const TELETEXT_COLOURS = ['#000', '#f00', '#0f0', '#ff0', '#00f', '#f0f', '#0ff', '#fff'] as const

export interface TeletextCell {
  /** A space where the cell holds a mosaic. */
  text: string
  colour: number
  background: number
  /** Six blocks, two across and three down; the lowest bit is the top left. */
  mosaic?: number
  separated?: boolean
  /** It reaches over the row below. */
  tall?: boolean
  concealed?: boolean
  /** On a subtitle or newsflash page, only these are shown. */
  boxed?: boolean
}

/** Page numbers are hexadecimal, from 0x100 to 0x8ff; a viewer can key in only those without letters. */
export interface TeletextView {
  /** Null until the page has come round. */
  page: { subpage: number; rows: TeletextCell[][]; links: (number | null)[] } | null
  subpages: number[]
  /** The nearest pages that have been received. */
  previous: number | null
  next: number | null
}
