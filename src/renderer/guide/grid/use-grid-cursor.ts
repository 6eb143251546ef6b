import { clamp } from '@shared/clamp'
import { shallowRef, watch, type Ref } from 'vue'
import { serviceKey } from '@shared/service'
import { DAY, type Instant } from '@shared/time'
import { useBookings } from '../../bookings/store'
import { useChannels } from '../../channels/store'
import { useGuideData } from '../../db/store'
import { useClock } from '../../time/clock'
import { contains } from '../../time/spans'
import { useToasts } from '../../ui/toasts'
import { useGuide } from '../store'
import { layOutRow, zoomLevelToRead, type Cell } from './cells'
import { cellAt, commandFor, neighbour, startThatReveals, type Cursor, type GridCommand } from './navigation'
import type { GridScroll } from './use-grid-scroll'

export interface GridCursor {
  cursor: Readonly<Ref<Cursor | null>>
  bringIntoView: () => Cursor
  press: (event: KeyboardEvent) => void
  pick: (place: Cursor, cell: Cell) => void
}

/** What keys and clicks do in the grid. `enterDetails` is called when a key has opened a programme. */
export function useGridCursor(scroll: GridScroll, enterDetails: () => void): GridCursor {
  const channels = useChannels()
  const bookings = useBookings()
  const clock = useClock()
  const data = useGuideData()
  const guide = useGuide()
  const toasts = useToasts()
  const cursor = shallowRef<Cursor | null>(null)
  /** A command may wait for the database, and the next must start from where it ends. */
  let pending = Promise.resolve()

  async function cellsAround({ row, time }: Cursor): Promise<Cell[]> {
    const channel = channels.filtered[row]
    if (!channel || !data.guide) return []
    const service = serviceKey(channel.service)
    const span = { from: time - DAY, to: time + DAY }
    return layOutRow((await data.guide.read([service], span)).get(service) ?? [], span, guide.timeline)
  }

  const defaultTime = (): Instant => (contains(guide.view, clock.now) ? clock.now : Math.ceil(guide.view.from))

  /** The user may have scrolled away from the cursor with the mouse. */
  function bringIntoView(): Cursor {
    const rows = scroll.wholeRows()
    const { row, time } = cursor.value ?? { row: rows.from, time: NaN }
    return (cursor.value = {
      row: clamp(row, rows.from, Math.min(rows.to, channels.filtered.length) - 1),
      time: contains(guide.view, time) ? time : defaultTime(),
    })
  }

  function open({ row, time }: Cursor, cell: Cell): void {
    const channel = channels.filtered[row]
    if (cell.kind === 'group') guide.zoomTo(zoomLevelToRead(cell.events), time)
    else guide.selection = channel && cell.kind === 'event' ? { channel, event: cell.event } : null
  }

  async function destination(command: GridCommand, { row, time }: Cursor): Promise<Cursor> {
    switch (command.kind) {
      case 'rows':
        return { row: clamp(row + command.by, 0, channels.filtered.length - 1), time }
      case 'programme': {
        const next = neighbour(await cellsAround({ row, time }), time, command.by)
        if (next) guide.scrollTo(startThatReveals(guide.view, next))
        return { row, time: next?.from ?? time }
      }
      case 'day': {
        const before = guide.view.from
        guide.moveDays(command.by)
        return { row, time: time + guide.view.from - before }
      }
      case 'now':
        guide.showNow()
        return { row, time: clock.now }
      case 'zoom':
        guide.zoomTo(guide.zoomLevel + command.by, time)
        return { row, time }
      default:
        return { row, time }
    }
  }

  async function perform(command: GridCommand): Promise<void> {
    const place = (cursor.value = await destination(command, bringIntoView()))
    scroll.revealRow(place.row)
    const cell = cellAt(await cellsAround(place), place.time)
    const channel = channels.filtered[place.row]
    if (!cell || !channel) return

    if (command.kind === 'open') {
      open(place, cell)
      if (cell.kind === 'event') enterDetails()
    } else if (cell.kind === 'event') {
      if (guide.selection) open(place, cell)
      if (command.kind === 'record') void toasts.attempt(() => bookings.toggle(channel, cell.event))
    }
  }

  function press(event: KeyboardEvent): void {
    const rows = scroll.wholeRows()
    const command = commandFor(event, Math.max(1, rows.to - rows.from - 1))
    if (!command) return
    event.preventDefault()
    pending = pending.then(() => toasts.attempt(() => perform(command)))
  }

  function pick(place: Cursor, cell: Cell): void {
    // A newcomer who opens the group that is on air is looking for what is on now.
    const time = cell.kind === 'group' && contains(cell, clock.now) ? clock.now : place.time
    cursor.value = { row: place.row, time }
    scroll.revealRow(place.row)
    open(cursor.value, cell)
  }

  // The details panel takes room from the grid, and must not hide the programme that it describes.
  watch(
    () => guide.viewPixels,
    () => {
      const time = cursor.value?.time
      if (!guide.selection || time === undefined || time < guide.view.to) return
      guide.scrollTo(time - (guide.view.to - guide.view.from) * 0.75)
    },
  )

  return { cursor, bringIntoView, press, pick }
}
