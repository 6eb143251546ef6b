import type { z } from 'zod'
import type { Unsubscribe } from '../emitter'
import type { Message } from '../messages'
import { appRequests, type AppTopics } from './app'
import { dataRequests } from './data'
import { diagnosticsRequests } from './diagnostics'
import { exportRequests, type ExportTopics } from './exports'
import { guideRequests, type GuideTopics } from './guide'
import { inspectorRequests } from './inspector'
import { playerRequests, type PlayerTopics } from './player'
import { recordingRequests, type RecordingTopics } from './recordings'
import { reminderRequests, type ReminderTopics } from './reminders'
import { scheduleRequests, type ScheduleTopics } from './schedule'
import type { ServiceExtraTopics } from './service-extras'
import { textRequests, type TextTopics } from './text'
import { tunerRequests, type TunerTopics } from './tuners'
import { xmltvRequests, type XmltvTopics } from './xmltv'

/** Everything that an interface can ask of the engine. */
export const requests = {
  ...appRequests,
  ...dataRequests,
  ...diagnosticsRequests,
  ...exportRequests,
  ...guideRequests,
  ...inspectorRequests,
  ...playerRequests,
  ...recordingRequests,
  ...reminderRequests,
  ...scheduleRequests,
  ...textRequests,
  ...tunerRequests,
  ...xmltvRequests,
}

export type RequestName = keyof typeof requests
export type RequestInput<Name extends RequestName> = z.infer<(typeof requests)[Name]['input']>
export type RequestResult<Name extends RequestName> = ReturnType<NonNullable<(typeof requests)[Name]['result']>>

/** The engine's state. A topic is sent whole whenever it changes. */
export type Topics = AppTopics &
  ExportTopics &
  GuideTopics &
  PlayerTopics &
  RecordingTopics &
  ReminderTopics &
  ScheduleTopics &
  ServiceExtraTopics &
  TextTopics &
  TunerTopics &
  XmltvTopics

export type Reply = { ok: true; result: unknown } | { ok: false; error: Message }

/** The contract as a transport carries it. The engine implements it; so do the preload script and the WebSocket client. */
export interface Bridge {
  /** A failure is a reply too. The topics that a request changed are sent before its reply. */
  call(name: string, input: unknown): Promise<Reply>
  /** The listener first gets every topic, then those that change. */
  subscribe(listener: (topics: Partial<Topics>) => void): Unsubscribe
}

/** The frames of the WebSocket at `/api`, as JSON text. */
export interface ClientFrame {
  id: number
  name: string
  input: unknown
}
export type ServerFrame = { id: number; reply: Reply } | { topics: Partial<Topics> }
