import type { SubtitleScreen, TextLine, TextSpan } from '@shared/subtitles'
import { TELETEXT_COLOURS, TELETEXT_COLUMNS, TELETEXT_ROWS, type TeletextCell } from '@shared/teletext'
import type { TeletextPage } from '../../si/vbi/teletext'
import { layOutPage } from '../../si/vbi/teletext-cells'

/** A subtitle that is never taken down, as when the programme gives way to adverts, goes after so many seconds. */
const TIME_OUT = 20
/** In rows: between teletext's single height, which is small, and its double height, which is loud. */
const LINE_HEIGHT = 1.6
const LOWEST_EDGE = TELETEXT_ROWS - 1

function spansOf(cells: TeletextCell[]): TextSpan[] {
  const isShown = ({ boxed, concealed, text }: TeletextCell): boolean => Boolean(boxed) && !concealed && text !== ' '
  const spans: TextSpan[] = []
  let afterSpace = false
  for (const cell of cells) {
    const last = spans.at(-1)
    if (isShown(cell)) {
      const [colour, background] = [TELETEXT_COLOURS[cell.colour]!, TELETEXT_COLOURS[cell.background]!]
      if (last && afterSpace) last.text += ' '
      if (last?.colour === colour && last.background === background) last.text += cell.text
      else spans.push({ text: cell.text, colour, background })
    }
    afterSpace = !isShown(cell)
  }
  return spans
}

/** The boxed text of a subtitle page, centred, at about the height on the screen at which it was sent. */
export function teletextScreen(page: TeletextPage): SubtitleScreen {
  const rows = layOutPage(page).map(spansOf)
  const items: TextLine[] = []
  let floor = LOWEST_EDGE
  for (let row = TELETEXT_ROWS - 1; row > 0; row--) {
    const spans = rows[row]!
    if (spans.length === 0) continue
    const joinsNext = items.length > 0 && floor - row <= 2 * LINE_HEIGHT
    floor = joinsNext ? floor - LINE_HEIGHT : Math.min(row, floor - LINE_HEIGHT)
    items.unshift({ kind: 'text', x: null, y: floor, height: LINE_HEIGHT, spans })
  }
  const overTop = Math.max(0, -floor)
  for (const item of items) item.y += overTop
  return { from: page.time, to: page.time + TIME_OUT, width: TELETEXT_COLUMNS, height: TELETEXT_ROWS, items }
}
