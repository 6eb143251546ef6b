import { expect, it } from 'vitest'
import { placeOnScreens } from '@main/desktop/window-place'

const box = (x, y, width, height) => ({ x, y, width, height })
const laptop = box(0, 30, 1440, 870)
const monitor = box(-2560, 0, 2560, 1440)

it.each([
  ['centres the first window', null, [laptop], box(80, 65, 1280, 800)],
  ['keeps a place on a second screen', box(-2000, 100, 1900, 1200), [laptop, monitor], box(-2000, 100, 1900, 1200)],
  ['comes back from a screen that is gone', box(-2000, 100, 1000, 1200), [laptop], box(220, 30, 1000, 870)],
  ['brings a title bar back within reach', box(1000, -200, 1000, 700), [laptop], box(440, 30, 1000, 700)],
  ['starts at the corner of a screen that is too small', null, [box(0, 0, 800, 500)], box(0, 0, 900, 600)],
])('%s', (_name, saved, screens, placed) => {
  expect(placeOnScreens(saved, screens)).toEqual(placed)
})
