import { lineText, type Bitmap, type SubtitleScreen, type TextLine } from '@shared/subtitles'
import { decodeBase64 } from './base64'

/** The letters' size as a share of the line's height: in a caption's cell of fixed width, and in free text. */
const CELL_TEXT_SHARE = 0.6
const FREE_TEXT_SHARE = 0.76

interface Scale {
  x: number
  y: number
}

/** The screen that shows at a position: the last that has begun, until it times out. */
export function screenAt<Screen extends SubtitleScreen>(screens: Screen[], position: number): Screen | null {
  const screen = screens.findLast(({ from }) => from <= position)
  return screen && position < screen.to ? screen : null
}

function drawBitmap(context: CanvasRenderingContext2D, bitmap: Bitmap, scale: Scale): void {
  const { x, y, width, height, palette } = bitmap
  const image = new ImageData(width, height)
  const pixels = new DataView(image.data.buffer)
  const runs = decodeBase64(bitmap.runs)
  for (let index = 0, at = 0; index < runs.length; index += 2) {
    const colour = palette[runs[index + 1]!] ?? 0
    for (let left = runs[index]!; left > 0; left--) pixels.setUint32(4 * at++, colour)
  }
  const source = Object.assign(document.createElement('canvas'), { width, height })
  source.getContext('2d')!.putImageData(image, 0, 0)
  // On whole pixels, so that no seam shows between two lines.
  const [top, bottom] = [Math.round(y * scale.y), Math.round((y + height) * scale.y)]
  context.drawImage(source, x * scale.x, top, width * scale.x, bottom - top)
}

function drawLine(context: CanvasRenderingContext2D, line: TextLine, scale: Scale, font: string): void {
  const [top, bottom] = [Math.round(line.y * scale.y), Math.round((line.y + line.height) * scale.y)]
  const size = (bottom - top) * (line.width === undefined ? FREE_TEXT_SHARE : CELL_TEXT_SHARE)
  context.font = `500 ${size}px ${font}`
  context.textBaseline = 'middle'
  context.textAlign = 'center'
  context.lineJoin = 'round'
  context.lineWidth = size / 8
  context.strokeStyle = '#000'

  const cellWidth = line.width === undefined ? null : (line.width * scale.x) / [...lineText(line)].length
  const parts = line.spans.flatMap((span, index, { length }) => {
    if (cellWidth !== null) return [...span.text].map((text) => ({ ...span, text, width: cellWidth }))
    const text = `${index === 0 ? ' ' : ''}${span.text}${index === length - 1 ? ' ' : ''}`
    return { ...span, text, width: context.measureText(text).width }
  })
  const total = parts.reduce((sum, { width }) => sum + width, 0)
  let left = line.x === null ? (context.canvas.width - total) / 2 : line.x * scale.x
  for (const { text, colour, background, width } of parts) {
    const place = [text, left + width / 2, (top + bottom) / 2, width] as const
    context.fillStyle = background
    context.fillRect(Math.round(left), top, Math.round(left + width) - Math.round(left), bottom - top)
    // A caption may have no background, and must still be legible on a bright picture.
    if (cellWidth !== null && !colour.startsWith('#000000')) context.strokeText(...place)
    context.fillStyle = colour
    context.fillText(...place)
    left += width
  }
}

export function drawSubtitles(canvas: HTMLCanvasElement, screen: SubtitleScreen | null): void {
  const context = canvas.getContext('2d')!
  context.clearRect(0, 0, canvas.width, canvas.height)
  if (!screen) return
  const scale = { x: canvas.width / screen.width, y: canvas.height / screen.height }
  const font = getComputedStyle(canvas).fontFamily
  for (const item of screen.items) {
    if (item.kind === 'bitmap') drawBitmap(context, item, scale)
    else drawLine(context, item, scale, font)
  }
}
