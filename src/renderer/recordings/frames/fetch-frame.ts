import { decodeBase64 } from '../../player/base64'

/** One more than the engine makes at a time, so that a cached picture need not wait for one that is being made. */
const AT_A_TIME = 2
const MOST_REMEMBERED = 600

export interface FrameOrder {
  /** Orders with the same key give the same picture. */
  key: string
  /** Gives a JPEG in base64. */
  request(): Promise<string | null>
  /** It goes before those that are waiting. */
  urgent?: boolean
}

const remembered = new Map<string, Blob | null>()
const waiting: (() => void)[] = []
let active = 0

function turn(urgent: boolean): Promise<void> {
  if (active < AT_A_TIME) return Promise.resolve(void active++)
  return new Promise((resolve) => (urgent ? waiting.unshift(resolve) : waiting.push(resolve)))
}

function endTurn(): void {
  const next = waiting.shift()
  if (next) next()
  else active--
}

/** Null if there is no picture, or if it is no longer wanted when its turn comes, as after scrolling on. */
export async function fetchFrame(order: FrameOrder, isWanted: () => boolean): Promise<Blob | null> {
  const known = remembered.get(order.key)
  if (known !== undefined) return known
  await turn(order.urgent ?? false)
  try {
    if (!isWanted()) return null
    const base64 = await order.request()
    const picture = base64 === null ? null : new Blob([decodeBase64(base64)], { type: 'image/jpeg' })
    remembered.set(order.key, picture)
    if (remembered.size > MOST_REMEMBERED) remembered.delete(remembered.keys().next().value!)
    return picture
  } finally {
    endTurn()
  }
}
