import { clamp } from '@shared/clamp'
import type { Instant, Span } from '@shared/time'
import { contains } from '../../time/spans'
import type { Cell } from './cells'

/** The keyboard's place in the grid. Moving up and down keeps the time, so a long programme does not pull it aside. */
export interface Cursor {
  row: number
  time: Instant
}

export type Direction = -1 | 1

export type GridCommand =
  | { kind: 'rows'; by: number }
  | { kind: 'programme' | 'day' | 'zoom'; by: Direction }
  | { kind: 'now' | 'open' | 'record' }

type KeyPress = Pick<KeyboardEvent, 'key' | 'shiftKey' | 'ctrlKey' | 'metaKey' | 'altKey'>

export function commandFor(press: KeyPress, rowsPerPage: number): GridCommand | undefined {
  const sideways = press.shiftKey ? 'day' : 'programme'
  const plain: Record<string, GridCommand> = {
    arrowup: { kind: 'rows', by: -1 },
    arrowdown: { kind: 'rows', by: 1 },
    pageup: { kind: 'rows', by: -rowsPerPage },
    pagedown: { kind: 'rows', by: rowsPerPage },
    arrowleft: { kind: sideways, by: -1 },
    arrowright: { kind: sideways, by: 1 },
    home: { kind: 'now' },
    enter: { kind: 'open' },
    ' ': { kind: 'open' },
    r: { kind: 'record' },
    '-': { kind: 'zoom', by: -1 },
    '+': { kind: 'zoom', by: 1 },
    '=': { kind: 'zoom', by: 1 },
  }
  const withControl: Record<string, GridCommand> = {
    home: { kind: 'rows', by: -Infinity },
    end: { kind: 'rows', by: Infinity },
  }
  if (press.altKey) return undefined
  return (press.ctrlKey || press.metaKey ? withControl : plain)[press.key.toLowerCase()]
}

export function cellAt(cells: readonly Cell[], time: Instant): Cell | undefined {
  return cells.find((cell) => contains(cell, time))
}

/** The nearest programme before or after the cell at that time, passing over gaps. */
export function neighbour(cells: readonly Cell[], time: Instant, direction: Direction): Cell | undefined {
  const programmes = cells.filter((cell) => cell.kind !== 'gap')
  return direction > 0 ? programmes.find((cell) => cell.from > time) : programmes.findLast((cell) => cell.to <= time)
}

/** Where the view must start to show the target, moving as little as it can. Of a long target, the start is shown. */
export function startThatReveals(view: Span, target: Span): number {
  return clamp(view.from, Math.min(target.to - (view.to - view.from), target.from), target.from)
}
