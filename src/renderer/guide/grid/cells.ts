import { eventSpan, type TimedEvent } from '@shared/event'
import { memoise } from '@shared/memoise'
import { MINUTE, type Span } from '@shared/time'
import { widthOf, ZOOMS, type Zoom } from './geometry'

type EventCell = Span & { kind: 'event'; event: TimedEvent }
/** A run of programmes too narrow to tell apart at this zoom. */
type GroupCell = Span & { kind: 'group'; events: TimedEvent[] }
export type Cell = EventCell | GroupCell | (Span & { kind: 'gap' })

const TINY_PIXELS = 28
const READABLE_PIXELS = 100
const SMALLEST_GROUP = 3

/** Cells that cover the span with no holes and no overlaps. The events must be in order of time. */
export function layOutRow(events: readonly TimedEvent[], span: Span, zoom: Zoom): Cell[] {
  const cells: Cell[] = []
  let edge = span.from
  for (const cell of groupTiny(eventCells(events), zoom)) {
    if (cell.from > edge) cells.push({ kind: 'gap', from: edge, to: cell.from })
    cells.push(cell)
    edge = cell.to
  }
  if (edge < span.to) cells.push({ kind: 'gap', from: edge, to: span.to })
  return cells
}

/** The same object each time, so that Vue does not draw it again when more of its row is loaded. */
const wholeCell = memoise((event: TimedEvent): EventCell => ({ kind: 'event', ...eventSpan(event), event }))

/** Where two events overlap, the later one has the time. */
function eventCells(events: readonly TimedEvent[]): EventCell[] {
  return events
    .map((event, index): EventCell => {
      const [cell, next] = [wholeCell(event), events[index + 1]]
      return next && next.start < cell.to ? { ...cell, to: next.start } : cell
    })
    .filter(({ from, to }) => to > from)
}

function groupTiny(cells: EventCell[], zoom: Zoom): Cell[] {
  const closest = ZOOMS.every((other) => other.pixelsPerMinute <= zoom.pixelsPerMinute)
  if (closest) return cells

  // Groups end at fixed times, so that they do not change with how much of the guide is loaded.
  const slotOf = (cell: Span): number => Math.floor(cell.from / (zoom.tickMinutes * MINUTE))
  const tiny = (span: Span): boolean => widthOf(span, zoom) < TINY_PIXELS
  const joins = (a: Span, b: Span): boolean =>
    tiny(a) && tiny(b) && tiny({ from: a.to, to: b.from }) && slotOf(a) === slotOf(b)

  const runs: (Span & { cells: EventCell[] })[] = []
  for (const cell of cells) {
    const run = runs.at(-1)
    const previous = run?.cells.at(-1)
    if (run && previous && joins(previous, cell)) {
      run.cells.push(cell)
      run.to = cell.to
    } else runs.push({ from: cell.from, to: cell.to, cells: [cell] })
  }
  return runs.flatMap<Cell>(({ from, to, cells }) =>
    cells.length < SMALLEST_GROUP ? cells : { kind: 'group', from, to, events: cells.map(({ event }) => event) },
  )
}

export function eventsIn(cell: Cell): TimedEvent[] {
  if (cell.kind === 'gap') return []
  return cell.kind === 'event' ? [cell.event] : cell.events
}

/** The widest view in which each of the events has room for a title. */
export function zoomLevelToRead(events: readonly TimedEvent[]): number {
  const level = ZOOMS.findIndex((zoom) => events.every((event) => widthOf(eventSpan(event), zoom) >= READABLE_PIXELS))
  return level === -1 ? ZOOMS.length - 1 : level
}
