import type { playerRequests, PlayerTopics } from '@shared/contract/player'
import { explain, type Message } from '@shared/messages'
import type { App } from '../app'
import { ParentalLock } from '../player/parental-lock'
import { Players } from '../player/players'
import type { Feature } from './feature'

export function playerFeature(app: App): Feature<typeof playerRequests, PlayerTopics> {
  const report = (problem: Message): void => app.notices.tell('error', problem)
  // If the lock cannot be read, nothing plays.
  const lock = ParentalLock.open(app.options.dataFolder, report)
  let opened: ParentalLock | undefined
  const opening = lock.then(
    (value) => void (opened = value),
    (error: unknown) => report(explain(error)),
  )
  const players = new Players(app, lock)
  return {
    handlers: {
      'player.open': async ({ subject }) => {
        const sessionId = await players.open(subject)
        return { sessionId, status: players.use(sessionId).status() }
      },
      'player.play': ({ sessionId, turn, ...order }) => players.use(sessionId).play(turn, order),
      'player.read': ({ sessionId, turn, hungry }) => players.use(sessionId).read(turn, hungry),
      'player.close': ({ sessionId }) => players.close(sessionId),
      'player.teletext': ({ sessionId, page, subpage }) => players.use(sessionId).teletext(page, subpage),
      'player.unlock': async ({ sessionId, pin }) => {
        await (await lock).check(pin)
        players.use(sessionId).unlocked = true
      },
      'player.openExternally': ({ sessionId, position }) => players.openExternally(sessionId, position),
      'player.setLock': async ({ pin, age, newPin }) => (await lock).set(pin, age, newPin),
    },
    topics: { parentalLock: () => (opened?.age ? { age: opened.age } : null) },
    tick: () => players.tick(),
    close: async () => void (await Promise.all([players.closeAll(), opening])),
  }
}
