/** Colours are as CSS writes them. */
export interface TextSpan {
  text: string
  colour: string
  background: string
}

export interface TextLine {
  kind: 'text'
  /** Its left edge; null centres it. */
  x: number | null
  y: number
  height: number
  /** Set where the broadcast fixes how wide the text is. */
  width?: number
  spans: TextSpan[]
}

export interface Bitmap {
  kind: 'bitmap'
  x: number
  y: number
  width: number
  height: number
  /** 0xRRGGBBAA */
  palette: number[]
  /** Base64 of byte pairs: how many pixels, and their place in the palette. */
  runs: string
}

/** All that one subtitle track shows, from a moment until its next screen or its time-out. */
export interface SubtitleScreen {
  from: number
  to: number
  /** The grid that the items are placed on. It covers the whole picture. */
  width: number
  height: number
  items: (TextLine | Bitmap)[]
}

export function lineText({ spans }: TextLine): string {
  return spans.map(({ text }) => text).join('')
}
