import { join } from 'node:path'
import type { Workspace } from '@shared/contract/app'
import { explain, UserError, type Message } from '@shared/messages'
import type { AppSettings } from '@shared/settings'
import { MINUTE } from '@shared/time'
import { findFfmpeg } from '../media/find-ffmpeg'
import { measureFile } from '../media/grab-frame'
import { Library } from '../recording/library'
import { SatipSource } from '../sources/satip/satip-source'
import { makeFolder } from '../storage/folders'
import type { StateFile } from '../storage/state-file'
import { DeviceList } from './device-list'
import { every } from './every'
import type { DemoServer, Desktop, EngineOptions } from './host'
import { Notices } from './notices'
import { OpenCapture } from './open-capture'
import { openAppSettings, RecordingPreferences } from './preferences'
import { RECORDING_DEFAULTS } from './recording-defaults'
import { Station } from './station/station'
import { TextPreferences } from './text-preferences'

/** The demo's programmes last two minutes, which the usual margins would dwarf. */
const DEMO_MARGINS = { before: 10, after: 10 }
const DEMO_SOURCE = { id: 'demo', name: 'Demo' }

type StationKind = 'tuners' | 'demo'

/** The engine's parts, and which workspace is in use. */
export class App {
  readonly library = new Library(() => this.libraryFolders(), measureFile)
  /** The user's tuners or, while there is none, the demo. It goes on recording while a capture is open. */
  station!: Station
  capture: OpenCapture | null = null

  private kind: StationKind
  private running = false
  private loading: Promise<void> | null = null
  private beginLoading = (): void => undefined
  private demoServer: DemoServer | null = null
  private switching: Promise<void> = Promise.resolve()
  private readonly scanDue = every(MINUTE)

  private constructor(
    readonly options: EngineOptions,
    readonly notices: Notices,
    readonly settings: StateFile<AppSettings>,
    readonly devices: DeviceList,
    readonly text: TextPreferences,
    private readonly preferencesOf: Record<StationKind, RecordingPreferences>,
  ) {
    this.kind = this.wantedKind
  }

  static async open(options: EngineOptions): Promise<App> {
    const { dataFolder, defaultRecordingsFolder } = options
    const notices = new Notices()
    const report = (problem: Message): void => notices.tell('error', problem)
    const demoFolder = join(dataFolder, 'demo')
    const demoDefaults = {
      ...RECORDING_DEFAULTS,
      recordingsFolder: join(demoFolder, 'recordings'),
      margins: DEMO_MARGINS,
    }
    const app = new App(
      options,
      notices,
      await openAppSettings(dataFolder, report),
      await DeviceList.open(dataFolder, report),
      await TextPreferences.open(dataFolder, report),
      {
        tuners: await RecordingPreferences.open(
          dataFolder,
          { ...RECORDING_DEFAULTS, recordingsFolder: defaultRecordingsFolder },
          report,
        ),
        demo: await RecordingPreferences.open(demoFolder, demoDefaults, report),
      },
    )
    await app.startStation(options.headStart)
    return app
  }

  /** What the window shows. */
  get shown(): Station | OpenCapture {
    return this.capture ?? this.station
  }

  get workspace(): Workspace {
    const { kind } = this
    return (
      this.capture?.workspace ?? {
        id: kind,
        kind,
        name: '',
        frozenAt: null,
        clockCorrection: this.station.clock.correction,
      }
    )
  }

  /** A capture is no demo, so what is recorded from it goes among the user's own recordings. */
  get preferences(): RecordingPreferences {
    return this.preferencesOf[this.capture ? 'tuners' : this.kind]
  }

  get desktop(): Desktop {
    if (!this.options.desktop) throw new UserError('engine.desktopOnly')
    return this.options.desktop
  }

  /** While the station reads its cached guide the topics can be shown, but nothing may tick or be asked. */
  get isLoading(): boolean {
    return this.loading !== null
  }

  async loaded(): Promise<void> {
    this.beginLoading()
    await this.loading
  }

  tick(): void {
    if (this.running) this.station.tick()
    this.notices.expireEvents()
    if (this.scanDue(Date.now()))
      this.library.scan().catch((error: unknown) => this.notices.tell('error', explain(error)))
  }

  async openCapture(path: string): Promise<void> {
    const { library, notices } = this
    const opened = await OpenCapture.open(
      path,
      { preferences: this.preferencesOf.tuners, library, notices },
      this.text.decodingFor(null),
    )
    await this.closeCapture()
    this.capture = opened
  }

  async closeCapture(): Promise<void> {
    const { capture } = this
    this.capture = null
    await capture?.close()
  }

  /** Follows a change in the list of devices, from the demo to the user's tuners or back. */
  applyDevices(): Promise<void> {
    const apply = async (): Promise<void> => {
      if (this.running && this.kind === this.wantedKind) return this.connectSources()
      await this.stopStation()
      this.kind = this.wantedKind
      await this.startStation()
      await this.loading
    }
    return (this.switching = this.switching.then(apply, apply))
  }

  devicesApplied(): Promise<void> {
    return this.switching
  }

  async close(): Promise<void> {
    await this.switching.catch(() => undefined)
    await Promise.all([this.closeCapture(), this.stopStation()])
    await Promise.all([this.devices.settled(), this.settings.settled()])
  }

  private get wantedKind(): StationKind {
    return this.devices.configs.length > 0 ? 'tuners' : 'demo'
  }

  private libraryFolders(): string[] {
    const { tuners, demo } = this.preferencesOf
    return [...tuners.folders, ...(this.kind === 'demo' ? demo.folders : [])]
  }

  private async startStation(headStart = 0): Promise<void> {
    const { options, kind, library, notices } = this
    const folder = kind === 'demo' ? join(options.dataFolder, 'demo') : options.dataFolder
    await makeFolder(folder)
    await library.scan()
    const station = await Station.open({
      folder,
      preferences: this.preferencesOf[kind],
      library,
      notices,
      clock: Date.now,
      decodingFor: (sourceId) => this.text.decodingFor(sourceId),
    })
    if (kind === 'demo') {
      const ffmpeg = await findFfmpeg(this.settings.value.ffmpegPath)
      this.demoServer = await options.startDemo({ folder: join(folder, 'broadcast'), ffmpeg })
      station.lineup.addRoutes(this.demoServer.multiplexes.map((tuning) => ({ sourceId: DEMO_SOURCE.id, tuning })))
    }
    this.station = station
    this.connectSources()
    this.running = true
    const due = new Promise<void>((resolve) => (this.beginLoading = resolve))
    const timer = setTimeout(this.beginLoading, station.isNearRecording() ? 0 : headStart)
    this.loading = due
      .then(() => clearTimeout(timer))
      .then(() => station.load())
      .catch((error: unknown) => notices.tell('error', explain(error)))
      .finally(() => (this.loading = null))
  }

  private connectSources(): void {
    const { demoServer, devices } = this
    this.station.setSources(
      demoServer
        ? [new SatipSource({ ...demoServer, ...DEMO_SOURCE })]
        : devices.configs.map((config) => devices.sourceFor(config)),
    )
  }

  private async stopStation(): Promise<void> {
    if (!this.running) return
    this.running = false
    await this.loaded()
    await this.station.close()
    await this.demoServer?.close()
    this.demoServer = null
  }
}
