import type { Topics } from '@shared/contract'
import { isUnfinished } from '@shared/export-job'
import { explain, message, type Message } from '@shared/messages'
import { SECOND, type Instant } from '@shared/time'
import { app, nativeTheme, powerMonitor, powerSaveBlocker } from 'electron'
import type { Engine } from '../engine/host'
import type { Folders } from '../server/folders'
import { describeAgenda, quitWarning, readAgenda } from './agenda'
import { setLoginItem } from './login-item'
import type { ApplicationMenu } from './menu'
import { notify } from './notifications'
import { StatusIcon } from './tray'
import { WakeAlarm } from './wake-alarm'
import { openWindow } from './window'
import { adoptLanguage, say } from './wording'

/** Bookings come near with no topic changing. */
const REVIEW_INTERVAL = 20 * SECOND

/** What NowNext does on the desktop outside its window. It all follows from the engine's topics and the time. */
export class Presence {
  private readonly icon = new StatusIcon(openWindow)
  private readonly alarm: WakeAlarm
  private readonly timer = setInterval(() => this.review(), REVIEW_INTERVAL)
  private readonly unsubscribe: () => void
  private topics: Topics | null = null
  private sleepBlocker: number | null = null
  private languageChange = Promise.resolve()
  private loginChange = Promise.resolve()

  constructor(
    private readonly engine: Engine,
    private readonly folders: Folders,
    private readonly menu: ApplicationMenu,
  ) {
    const system = { platform: process.platform, isRoot: process.getuid?.() === 0, folder: folders.data }
    this.alarm = new WakeAlarm(system, (failure) => engine.warn('wake', failure))
    this.unsubscribe = engine.subscribe((changed) => this.follow(changed))
    powerMonitor.on('resume', () => {
      engine.resume()
      this.review()
    })
    app.once('window-all-closed', () => this.tell(message('desktop.stillRunning')))
  }

  quitWarning(): Message | null {
    if (!this.topics) return null
    const now = broadcastNow(this.topics)
    return quitWarning(readAgenda(this.topics.bookings, now), this.topics.exports, now)
  }

  /** Takes the alarm back: there is no point in waking a computer on which NowNext does not run. */
  async close(): Promise<void> {
    this.unsubscribe()
    clearInterval(this.timer)
    this.topics = null
    await Promise.all([this.alarm.set(null), this.loginChange])
  }

  private follow(changed: Partial<Topics>): void {
    const before = this.topics
    // The first delivery holds every topic.
    this.topics = { ...before, ...changed } as Topics
    const { settings, notices } = this.topics

    if (settings.language !== before?.settings.language || settings.clock !== before.settings.clock) {
      this.languageChange = this.reword(settings)
    }
    if (settings.theme !== before?.settings.theme) nativeTheme.themeSource = settings.theme
    if (settings.startAtLogin !== (before?.settings.startAtLogin ?? false)) this.startAtLogin(settings.startAtLogin)
    const known = new Set(before?.notices.map(({ id }) => id))
    for (const notice of notices) if (!known.has(notice.id)) this.tell(notice.message)
    this.review()
  }

  private async reword(settings: Topics['settings']): Promise<void> {
    await adoptLanguage(settings).catch((error: unknown) => this.engine.warn('language', explain(error)))
    this.menu.draw()
    this.review()
  }

  private review(): void {
    if (!this.topics) return
    const { bookings, exports: jobs, notices, settings, workspace } = this.topics
    const agenda = readAgenda(bookings, broadcastNow(this.topics))

    const resting = notices.some(({ level }) => level !== 'event') ? 'attention' : 'idle'
    const status = describeAgenda(agenda).map(say)
    this.icon.show(agenda.recording.length > 0 ? 'recording' : resting, status)
    this.holdOffSleep(agenda.keepAwake || jobs.some(isUnfinished))
    const wakeAt = settings.wakeFromSleep ? agenda.wakeAt : null
    void this.alarm.set(wakeAt === null ? null : wakeAt - workspace.clockCorrection)
  }

  private holdOffSleep(hold: boolean): void {
    if (hold) {
      this.sleepBlocker ??= powerSaveBlocker.start('prevent-app-suspension')
    } else if (this.sleepBlocker !== null) {
      powerSaveBlocker.stop(this.sleepBlocker)
      this.sleepBlocker = null
    }
  }

  private startAtLogin(wanted: boolean): void {
    this.loginChange = this.loginChange
      .then(() => setLoginItem(wanted, this.folders))
      .then(
        () => this.engine.warn('login', null),
        (error: Error) => this.engine.warn('login', message('desktop.loginFailed', { cause: error.message })),
      )
  }

  private tell(news: Message): void {
    if (this.topics?.settings.notifications) void this.languageChange.then(() => notify(news))
  }
}

function broadcastNow({ workspace }: Topics): Instant {
  return Date.now() + workspace.clockCorrection
}
