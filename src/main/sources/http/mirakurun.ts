import { UserError } from '@shared/messages'
import { MAX_TUNERS, type ConfigOf } from '@shared/source'
import type { Tuning } from '@shared/tuning'
import { z } from 'zod'
import { BaseSource } from '../base-source'
import { endpointOf, formatEndpoint, parseTypedUrl, serverFailure } from '../network'
import type { Tuner, TuneRequest } from '../source'
import { tuneHttp } from './http-tuner'
import { fetchDocument } from './request'

const USUAL_PORT = '40772'
const MAX_LIST_MEBIBYTES = 8

/** Each stands for one part of a path, and so may not be dots alone. */
const pathPart = z
  .string()
  .max(200)
  .regex(/[^.]/)
  .refine((text) => !text.includes('/'))
const channelSchema = z.object({ type: pathPart, channel: pathPart })
const tunerSchema = z.object({ isAvailable: z.boolean().optional() })

function apiUrl(base: string, path: string): URL {
  const url = new URL(base)
  return new URL(`${url.pathname.replace(/\/(api\/?)?$/, '')}/api/${path}`.replace(/^\/+/, '/'), url)
}

/** An entry that is not understood costs that entry only. */
async function fetchList<Item>(base: string, path: string, schema: z.ZodType<Item>): Promise<Item[]> {
  const url = apiUrl(base, path)
  const wrongServer = serverFailure('source.notMirakurun', endpointOf(url))
  const { body } = await fetchDocument(url, MAX_LIST_MEBIBYTES).catch((error: unknown) => {
    throw error instanceof UserError && error.detail.key === 'source.httpNotFound' ? wrongServer : error
  })
  try {
    const entries = z.array(z.unknown()).parse(JSON.parse(new TextDecoder().decode(body)))
    return entries.flatMap((entry) => schema.safeParse(entry).data ?? [])
  } catch {
    throw wrongServer
  }
}

export async function identifyMirakurun(typed: string): Promise<ConfigOf<'mirakurun'>> {
  const url = parseTypedUrl(typed, ['http', 'https'], 'source.hostAddress')
  if (!typed.includes('://') && !/:\d+(\/|$)/.test(typed.trim())) url.port = USUAL_PORT
  const tuners = await fetchList(url.href, 'tuners', tunerSchema)
  const available = tuners.filter(({ isAvailable }) => isAvailable !== false).length
  return {
    kind: 'mirakurun',
    id: `mirakurun:${formatEndpoint(endpointOf(url))}`.slice(0, 200),
    name: `Mirakurun (${url.hostname.slice(0, 100)})`,
    url: url.href,
    tunerCount: Math.min(Math.max(available, 1), MAX_TUNERS),
    systems: ['named'],
  }
}

/** A Mirakurun or mirakc server. Its multiplexes are named by type and channel, such as `GR/27`. */
export class MirakurunSource extends BaseSource<'mirakurun'> {
  async listMultiplexes(): Promise<Tuning[]> {
    const channels = await fetchList(this.config.url, 'channels', channelSchema)
    const names = new Set(channels.map(({ type, channel }) => `${type}/${channel}`))
    return [...names].map((name) => ({ system: 'named', name }))
  }

  async tune(request: TuneRequest): Promise<Tuner> {
    const { tuning } = request
    const [type, channel, ...rest] = tuning.system === 'named' ? tuning.name.split('/') : []
    const named = channelSchema.safeParse({ type, channel }).data
    if (!named || rest.length > 0) throw this.cannotReceive(tuning)
    // Left out, `decode` would have the server descramble, which NowNext never asks for.
    const path = `channels/${encodeURIComponent(named.type)}/${encodeURIComponent(named.channel)}/stream?decode=0`
    return tuneHttp(apiUrl(this.config.url, path), request, {
      // The lowest priority of a user, so that no other client loses its tuner to us.
      headers: { 'X-Mirakurun-Priority': '0' },
      explain: ({ statusCode }) => (statusCode === 404 ? this.cannotReceive(tuning) : null),
    })
  }
}
