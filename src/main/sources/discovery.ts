import { explain, message, type Message } from '@shared/messages'
import type { SourceConfig, SourceKind } from '@shared/source'
import {
  describeHdhomerun,
  HDHOMERUN_SEARCH,
  hdhomerunConfig,
  identifyHdhomerun,
  readDiscoveryReply,
} from './hdhomerun/identify'
import { CONTROL_PORT } from './hdhomerun/packet'
import { identifyMirakurun } from './http/mirakurun'
import { findAdapters, identifyAdapter } from './local/adapters'
import { identifyCommand } from './local/command-source'
import type { Endpoint } from './network'
import { RTSP_PORT } from './satip/feed'
import { describeSatip, identifySatip, readSatipAnswer, satipConfig } from './satip/identify'
import { searchRequest, SSDP_GROUP } from './satip/ssdp'
import { sendProbes, type Answer, type Probe } from './search/probe'
import { configuredTargets, localNetworks } from './search/targets'
import { streamConfig } from './stream/stream-source'

const MAX_DEVICES = 64

export interface DiscoveryOptions {
  abort?: AbortSignal
  /** Asked by unicast, in place of the whole network. By default, those of NOWNEXT_DISCOVERY_TARGETS. */
  targets?: Endpoint[]
}

export interface Discovered {
  found: SourceConfig[]
  problems: Message[]
}

interface Sighting {
  /** What the answer alone tells. */
  plain: SourceConfig
  describe(): Promise<SourceConfig>
}

function probesTo(satip: Endpoint, hdhomerun: Endpoint): Probe[] {
  return [
    { datagram: searchRequest(satip), to: satip },
    { datagram: HDHOMERUN_SEARCH, to: hdhomerun },
  ]
}

function startSearches({
  abort,
  targets = configuredTargets() ?? undefined,
}: DiscoveryOptions): Promise<Answer[]>[] | null {
  if (targets) return targets.map((target) => sendProbes(probesTo(target, target), { abort }))
  const searches = localNetworks().map(({ address, broadcast }) =>
    sendProbes(probesTo(SSDP_GROUP, { host: broadcast, port: CONTROL_PORT }), { network: address, abort }),
  )
  return searches.length > 0 ? searches : null
}

function sightingOf(answer: Answer, abort?: AbortSignal): Sighting | null {
  const { datagram, from } = answer
  const server = readSatipAnswer(answer)
  if (server) {
    return {
      plain: satipConfig({ ...from, port: RTSP_PORT }, server.uuid),
      describe: () => describeSatip(server, abort),
    }
  }
  const reply = readDiscoveryReply(datagram)
  return reply && { plain: hdhomerunConfig(from, reply), describe: () => describeHdhomerun(from, reply) }
}

/** Looks once for SAT>IP servers, HDHomeRuns and local adapters. It takes no tuner, and never finds a command. */
export async function discoverSources(options: DiscoveryOptions = {}): Promise<Discovered> {
  const { abort } = options
  const searches = startSearches(options)
  const problems: Message[] = searches ? [] : [message('source.noNetwork')]
  const orElse = <Result>(attempt: Promise<Result>, fallback: Result): Promise<Result> =>
    attempt.catch((error: unknown) => {
      if (!abort?.aborted) problems.push(explain(error))
      return fallback
    })

  const [local, ...answers] = await Promise.all([findAdapters(), ...(searches ?? []).map((one) => orElse(one, []))])
  const sightings = answers.flat().flatMap((answer) => sightingOf(answer, abort) ?? [])
  const distinct = [...new Map(sightings.map((sighting) => [sighting.plain.id, sighting])).values()]
  const devices = await Promise.all(
    distinct.slice(0, MAX_DEVICES).map(async (one) => (abort?.aborted ? one.plain : orElse(one.describe(), one.plain))),
  )
  devices.sort((a, b) => a.name.localeCompare(b.name) || a.id.localeCompare(b.id))
  return { found: [...devices, ...local.found], problems: [...problems, ...local.problems] }
}

/**
 * Asks the device at a typed address for its name, tuners and systems. For a command the text is its command line,
 * which is checked and not run; for streams it is their addresses, between spaces or on lines of their own.
 */
export async function identifySource(kind: SourceKind, typed: string): Promise<SourceConfig> {
  switch (kind) {
    case 'satip':
      return identifySatip(typed)
    case 'hdhomerun':
      return identifyHdhomerun(typed)
    case 'local':
      return identifyAdapter(typed)
    case 'command':
      return identifyCommand(typed)
    case 'mirakurun':
      return identifyMirakurun(typed)
    case 'stream':
      return streamConfig(typed.split(/\s+/).filter(Boolean))
  }
}
