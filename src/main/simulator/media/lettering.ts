export type Point = [x: number, y: number]

/** Capitals are this high, with y growing downwards. */
export const CAP_HEIGHT = 10
const LETTER_GAP = 2.9
const SPACE_WIDTH = 2.2
const DEGREES_PER_SEGMENT = 12

/**
 * A single-stroke alphabet, since ffmpeg may have no font. `|` lifts the pen, `x,y` is a point, and
 * `x,y,rx,ry,from,to` is an arc around a centre, in degrees clockwise from three o'clock.
 */
const GLYPHS: Record<string, string> = {
  A: '0,10 4,0 8,10|1.3,7 6.7,7',
  B: '0,4.7 3.3,2.35,2.35,2.35,90,-90 0,0 0,10 3.6,7.35,2.65,2.65,90,-90 0,4.7',
  C: '4.8,5,4.8,5,-45,-315',
  D: '0,0 0,10 2.8,5,4.7,5,90,-90 0,0',
  E: '5.6,0 0,0 0,10 5.6,10|0,4.9 5,4.9',
  F: '5.6,0 0,0 0,10|0,5 5,5',
  G: '4.7,5,4.7,5,-48,-355 5.4,5.4',
  H: '0,0 0,10|7,0 7,10|0,5 7,5',
  I: '0,0 0,10',
  J: '5,0 2.5,7.4,2.5,2.6,0,165',
  K: '0,0 0,10|6.2,0 0,6.2|2.2,4.2 6.6,10',
  L: '0,0 0,10 5.4,10',
  M: '0,10 0,0 4.5,7.5 9,0 9,10',
  N: '0,10 0,0 7.2,10 7.2,0',
  O: '4.7,5,4.7,5,0,360',
  P: '0,10 0,0 3.3,2.9,2.9,2.9,-90,90 0,5.8',
  Q: '4.7,5,4.7,5,0,360|5.8,6.8 9.2,10.4',
  R: '0,10 0,0 3.3,2.8,2.8,2.8,-90,90 0,5.6|3.2,5.6 6.3,10',
  S: '3.2,2.45,2.9,2.45,-30,-255 3.1,7.45,3.2,2.55,-75,155',
  T: '0,0 7.2,0|3.6,0 3.6,10',
  U: '0,0 3.5,6.5,3.5,3.5,180,0 7,0',
  V: '0,0 3.9,10 7.8,0',
  W: '0,0 2.8,10 5.8,0.5 8.8,10 11.6,0',
  X: '0,0 7.2,10|7.2,0 0,10',
  Y: '0,0 3.7,5.6 7.4,0|3.7,5.6 3.7,10',
  Z: '0.2,0 6.8,0 0,10 7,10',
  0: '3.3,5,3.3,5,0,360',
  1: '0,1.8 2.6,0 2.6,10',
  2: '3,2.9,2.9,2.9,-170,40 0,10 6.2,10',
  3: '2.9,2.35,2.7,2.35,-160,90 2.9,7.35,3,2.65,-90,160',
  4: '5.2,10 5.2,0 0,7.3 6.8,7.3',
  5: '5.5,0 1,0 2.8,6.8,3.2,3.2,-130,150',
  6: '4.4,0 3.1,6.9,3.1,3.1,-150,210',
  7: '0,0 6.2,0 2,10',
  8: '3.1,2.3,2.6,2.3,0,360|3.1,7.3,3.1,2.7,0,360',
  9: '1.8,10 3.1,3.1,3.1,3.1,30,390',
  '&': '8,10 3.4,2,1.9,2,140,410 3.1,7.4,3,2.6,235,50 7.6,5.6',
  '?': '2.6,2.5,2.6,2.5,-170,65 2.6,6.6|2.6,9.9 2.6,10',
  '-': '0,5.6 3.2,5.6',
  ':': '0,3.5 0,3.6|0,9.9 0,10',
  ',': '0.7,9.5 0,11.4',
  '’': '0.7,0 0,2.4',
}

/** Combining marks, centred on x = 0. */
const ACCENTS: Record<string, string> = {
  '\u0300': '-1,-3.3 0.6,-2.2',
  '\u0301': '1,-3.3 -0.6,-2.2',
  '\u0302': '-1.6,-2.1 0,-3.4 1.6,-2.1',
  '\u0303': '-2,-2.2 -0.8,-3 0.8,-2.2 2,-3',
  '\u0308': '-1.6,-2.5 -1.6,-2.4|1.6,-2.5 1.6,-2.4',
}

function pointsOf(step: string): Point[] {
  const [x = 0, y = 0, radiusX, radiusY = 0, from = 0, to = 0] = step.split(',').map(Number)
  if (radiusX === undefined) return [[x, y]]
  const segments = Math.ceil(Math.abs(to - from) / DEGREES_PER_SEGMENT)
  return Array.from({ length: segments + 1 }, (_, index) => {
    const angle = ((from + ((to - from) * index) / segments) * Math.PI) / 180
    return [x + radiusX * Math.cos(angle), y + radiusY * Math.sin(angle)]
  })
}

function strokesOf(glyph: string, left: number): Point[][] {
  const strokes = glyph.split('|').map((stroke) => stroke.split(' ').flatMap(pointsOf))
  return strokes.map((points) => points.map(([x, y]) => [left + x, y]))
}

/** A line of text in capitals, as pen strokes. A character that the alphabet lacks leaves a space. */
export function letter(text: string): { strokes: Point[][]; width: number } {
  const strokes: Point[][] = []
  let [left, right] = [0, -LETTER_GAP]
  for (const character of text.toUpperCase().normalize('NFD')) {
    const [accent, glyph] = [ACCENTS[character], GLYPHS[character]]
    if (accent) {
      strokes.push(...strokesOf(accent, (left + right) / 2))
      continue
    }
    left = right + LETTER_GAP
    const drawn = glyph ? strokesOf(glyph, left) : []
    right = glyph ? Math.max(...drawn.flat().map(([x]) => x)) : left + SPACE_WIDTH
    strokes.push(...drawn)
  }
  return { strokes, width: right }
}
