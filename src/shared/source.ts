import { z } from 'zod'
import { DELIVERY_SYSTEMS } from './tuning'

export const MAX_TUNERS = 64
export const MAX_SOURCE_NAME = 200
export const MAX_ADDRESS = 2000
const MAX_LISTED = 5000

const host = z.string().trim().min(1).max(255)
const port = z.number().int().min(1).max(65535)
const webAddress = z.url({ protocol: /^https?$/ }).max(MAX_ADDRESS)
/** No program can be given a zero byte. */
const argument = z
  .string()
  .max(MAX_ADDRESS)
  .refine((text) => !text.includes('\0'))

const common = z.object({
  id: z.string().min(1).max(200),
  name: z.string().min(1).max(MAX_SOURCE_NAME),
  tunerCount: z.number().int().min(1).max(MAX_TUNERS),
  /** What it can receive; empty where that is unknown. `named` alone means that it lists its own multiplexes. */
  systems: z.array(z.enum(DELIVERY_SYSTEMS)).max(DELIVERY_SYSTEMS.length).default([]),
})

const satip = common.extend({
  kind: z.literal('satip'),
  host,
  /** RTSP's, but HTTP's where the transport is `http` and there is no `httpPort`. */
  port,
  transport: z.enum(['auto', 'udp', 'tcp', 'http']).optional(),
  httpPort: port.optional(),
  /** The server's own channel list, an M3U file. */
  playlistUrl: webAddress.optional(),
})

const hdhomerun = common.extend({
  kind: z.literal('hdhomerun'),
  host,
  /** Of the control protocol. */
  port,
  /** `udp` is the control protocol. */
  transport: z.enum(['auto', 'udp', 'http']).optional(),
  httpPort: port.optional(),
})

/** A frontend under /dev/dvb. */
const local = common.extend({
  kind: z.literal('local'),
  tunerCount: z.number().int().min(1).max(1),
  adapter: z.number().int().min(0).max(255),
  frontend: z.number().int().min(0).max(255),
  /** A name that `dvbv5-zap -l help` lists; a universal LNB if left out. */
  lnb: z
    .string()
    .regex(/^\w[\w-]{0,39}$/)
    .optional(),
})

/** A program that writes a transport stream to its standard output. */
const command = common.extend({
  kind: z.literal('command'),
  program: argument.min(1),
  /** Each is passed as it is, once placeholders such as `{frequency}` and `{channel}` are filled in. */
  args: z.array(argument).max(200),
  /** The names that `{channel}` takes. With none, the command is tuned by frequency. */
  channels: z.array(argument.min(1)).max(MAX_LISTED),
})

const mirakurun = common.extend({ kind: z.literal('mirakurun'), url: webAddress })

/** Each http, https, udp or rtp address is one multiplex. */
const stream = common.extend({
  kind: z.literal('stream'),
  urls: z
    .array(
      z
        .string()
        .max(MAX_ADDRESS)
        .regex(/^(https?|udp|rtp):\/\//i),
    )
    .min(1)
    .max(MAX_LISTED),
})

/** A device that the user has set up. */
export const sourceConfigSchema = z.discriminatedUnion('kind', [satip, hdhomerun, local, command, mirakurun, stream])
export type SourceConfig = z.infer<typeof sourceConfigSchema>
export type SourceKind = SourceConfig['kind']
export type ConfigOf<Kind extends SourceKind> = Extract<SourceConfig, { kind: Kind }>

/** Strength and quality run from 0 to 1. Each is null where the device does not report it. */
export interface Signal {
  locked: boolean | null
  strength: number | null
  quality: number | null
  /** How many datagrams the network has dropped since tuning, where they are numbered. */
  lostDatagrams?: number
}
