import { join } from 'node:path'
import { z } from 'zod'
import { StateFile } from '../storage/state-file'

export const SMALLEST_WINDOW = { width: 900, height: 600 }
const USUAL_WINDOW = { width: 1280, height: 800 }

const pixels = z.number().int().min(-1_000_000).max(1_000_000)
const boundsSchema = z.object({ x: pixels, y: pixels, width: pixels, height: pixels })
const placeSchema = z.object({ bounds: boundsSchema.nullable(), maximised: z.boolean() })

export type Bounds = z.infer<typeof boundsSchema>
export type WindowPlace = z.infer<typeof placeSchema>

/** Losing the window's place is not worth a warning. */
export function openWindowPlace(dataFolder: string): Promise<StateFile<WindowPlace>> {
  const format = { version: 1, schema: placeSchema }
  return StateFile.open<WindowPlace>(
    join(dataFolder, 'window.json'),
    format,
    { bounds: null, maximised: false },
    () => {},
  )
}

function sharedArea(a: Bounds, b: Bounds): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x)
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y)
  return Math.max(0, width) * Math.max(0, height)
}

/** Wholly on the screen that has most of it. If none has any, as after unplugging one, in the middle of the first. */
export function placeOnScreens(saved: Bounds | null, screens: readonly [Bounds, ...Bounds[]]): Bounds {
  const shared = (screen: Bounds): number => (saved ? sharedArea(saved, screen) : 0)
  const screen = screens.reduce((best, other) => (shared(other) > shared(best) ? other : best))
  const size = saved ?? USUAL_WINDOW
  const width = Math.max(SMALLEST_WINDOW.width, Math.min(size.width, screen.width))
  const height = Math.max(SMALLEST_WINDOW.height, Math.min(size.height, screen.height))
  const kept = shared(screen) > 0 ? saved : null
  const place = (at: number | undefined, start: number, spare: number): number =>
    Math.max(start, Math.min(at ?? start + Math.round(spare / 2), start + spare))
  return {
    x: place(kept?.x, screen.x, screen.width - width),
    y: place(kept?.y, screen.y, screen.height - height),
    width,
    height,
  }
}
