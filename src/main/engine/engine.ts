import { requests, type Reply, type RequestName } from '@shared/contract'
import type { Notice } from '@shared/contract/app'
import { explain, formatMessage, UserError } from '@shared/messages'
import { MINUTE } from '@shared/time'
import { lockFolder } from '../storage/folder-lock'
import { makeFolder } from '../storage/folders'
import { App } from './app'
import { every } from './every'
import type { Engine, EngineOptions } from './host'
import { Log } from './log'
import { combineFeatures } from './requests'
import type { Handlers } from './requests/feature'
import { TopicPublisher } from './topic-publisher'

/** Also how much of a recording waits in memory before it is written. */
const TICK_INTERVAL = 200
const PUBLISH_INTERVAL = 500

async function answer(handlers: Handlers, log: Log, name: string, input: unknown): Promise<Reply> {
  try {
    if (!Object.hasOwn(requests, name)) throw new UserError('engine.unknownRequest', { name })
    const parsed = requests[name as RequestName].input.safeParse(input)
    if (!parsed.success) {
      const cause = parsed.error.issues.map(({ path, message }) => [...path.slice(-1), message].join(': ')).join('; ')
      throw new UserError('engine.badRequest', { cause })
    }
    const handler = handlers[name as RequestName] as (input: unknown) => unknown
    return { ok: true, result: await handler(parsed.data) }
  } catch (error) {
    log.failure(name.slice(0, 100), error)
    return { ok: false, error: explain(error) }
  }
}

/** Rejects with a `UserError` if the data folder is in use, cannot be written, or is from a newer NowNext. */
export async function startEngine(options: EngineOptions): Promise<Engine> {
  await makeFolder(options.dataFolder)
  const unlock = await lockFolder(options.dataFolder)
  const app = await App.open(options).catch(async (error: unknown) => {
    await unlock()
    throw error
  })
  const log = new Log(options.dataFolder)
  const logNotice = ({ level, message }: Notice): void => log.write(level, formatMessage(message))
  log.write('event', `NowNext ${options.version} started.`)
  app.notices.list.forEach(logNotice)
  app.notices.added.on(logNotice)
  const features = combineFeatures(app, log)
  const publisher = new TopicPublisher(features.topics)
  const faultLogDue = every(MINUTE)
  const publishDue = every(PUBLISH_INTERVAL)

  const tick = (): void => {
    try {
      if (!app.isLoading) {
        features.tick()
        app.tick()
      }
      if (publishDue(Date.now())) publisher.publish()
    } catch (error) {
      // One fault must not end every recording.
      app.notices.tell('error', explain(error))
      if (faultLogDue(Date.now())) log.failure('tick', error)
    }
  }
  const ticker = setInterval(tick, TICK_INTERVAL)
  tick()
  let closing: Promise<void> | undefined

  return {
    async call(name, input) {
      await app.loaded()
      const reply = await answer(features.handlers, log, name, input)
      publisher.publish()
      return reply
    },
    subscribe: (listener) => publisher.subscribe(listener),
    warn: (id, warning) => app.notices.warn(id, warning),
    resume() {
      if (closing) return
      app.station.wake()
      tick()
    },
    close() {
      clearInterval(ticker)
      return (closing ??= features
        .close()
        .finally(() => app.close())
        .finally(() => log.close())
        .finally(unlock))
    },
  }
}
