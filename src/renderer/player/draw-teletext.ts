import { TELETEXT_COLOURS, TELETEXT_COLUMNS, TELETEXT_ROWS, type TeletextCell } from '@shared/teletext'

/** In pixels of the canvas, divisible by a mosaic's two columns and three rows. */
const CELL = { width: 36, height: 45 }
export const TELETEXT_SIZE = { width: CELL.width * TELETEXT_COLUMNS, height: CELL.height * TELETEXT_ROWS }
const MOSAIC_GAP = 4

function drawMosaic(context: CanvasRenderingContext2D, blocks: number, separated: boolean): void {
  const [width, height, gap] = [CELL.width / 2, CELL.height / 3, separated ? MOSAIC_GAP : 0]
  for (let block = 0; block < 6; block++) {
    if ((blocks >> block) & 1)
      context.fillRect((block & 1) * width + gap, (block >> 1) * height, width - gap, height - gap)
  }
}

export function drawTeletext(canvas: HTMLCanvasElement, rows: TeletextCell[][], revealed: boolean): void {
  const context = canvas.getContext('2d')!
  context.resetTransform()
  context.fillStyle = TELETEXT_COLOURS[0]
  context.fillRect(0, 0, canvas.width, canvas.height)
  context.font = `600 ${CELL.height * 0.9}px ${getComputedStyle(canvas).fontFamily}`
  context.textAlign = 'center'
  context.textBaseline = 'middle'
  const glyphStretch = (CELL.width * 0.95) / context.measureText('M').width

  const eachCell = (draw: (cell: TeletextCell) => void): void => {
    // From the bottom up, so that a double-height row is drawn over the one below it.
    for (let row = rows.length - 1; row >= 0; row--) {
      for (const [column, cell] of rows[row]!.entries()) {
        context.setTransform(1, 0, 0, cell.tall ? 2 : 1, column * CELL.width, row * CELL.height)
        draw(cell)
      }
    }
  }
  // All backgrounds come first, since the accent of a capital reaches into the row above.
  eachCell(({ background }) => {
    context.fillStyle = TELETEXT_COLOURS[background]!
    context.fillRect(0, 0, CELL.width, CELL.height)
  })
  eachCell(({ text, colour, mosaic, separated = false, concealed }) => {
    if (concealed && !revealed) return
    context.fillStyle = TELETEXT_COLOURS[colour]!
    if (mosaic !== undefined) return drawMosaic(context, mosaic, separated)
    context.scale(glyphStretch, 1)
    context.fillText(text, CELL.width / 2 / glyphStretch, CELL.height * 0.56)
  })
}
