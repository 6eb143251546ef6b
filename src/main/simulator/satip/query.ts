import type { Tuning } from '@shared/tuning'
import { PID_COUNT } from '../../mpeg/packet'
import { Refusal } from './rtsp'

export type Query = Map<string, string>

export const MEGAHERTZ = 1_000_000

type Check = (value: string) => boolean

const oneOf =
  (values: string): Check =>
  (value) =>
    values.split(' ').includes(value)
const upTo =
  (highest: number, lowest = 0): Check =>
  (value) =>
    /^\d+$/.test(value) && Number(value) >= lowest && Number(value) <= highest
const isPidList: Check = (value) => value.split(',').every(upTo(PID_COUNT - 1))

/** SAT>IP 1.2.2 §3.5.11 and Appendix C, for a terrestrial tuner. Other attributes are ignored. */
const CHECKS: Record<string, Check> = {
  fe: upTo(0xffff, 1),
  freq: (value) => /^\d+(\.\d+)?$/.test(value) && Number(value) >= 47 && Number(value) <= 862,
  bw: oneOf('5 6 7 8 10 1.712'),
  msys: oneOf('dvbt dvbt2'),
  tmode: oneOf('1k 2k 4k 8k 16k 32k'),
  mtype: oneOf('qpsk 16qam 64qam 256qam'),
  gi: oneOf('14 18 116 132 1128 19128 19256'),
  fec: oneOf('12 35 23 34 45 56 78'),
  plp: upTo(255),
  t2id: upTo(0xffff),
  sm: upTo(1),
  pids: (value) => value === 'all' || value === 'none' || isPidList(value),
  addpids: isPidList,
  delpids: isPidList,
}

/** In the order of the reception report (Appendix C). */
export const TUNING_ATTRIBUTES = ['freq', 'bw', 'msys', 'tmode', 'mtype', 'gi', 'fec', 'plp', 't2id', 'sm']

export function parseQuery(text: string): Query {
  const query: Query = new Map()
  for (const pair of text.split('&').filter(Boolean)) {
    const [, name, value] = /^([^=]+)=(.*)$/.exec(pair) ?? []
    if (name === undefined || value === undefined || query.has(name)) throw Refusal.naming(400, [name ?? pair])
    query.set(name, value)
  }
  if (query.has('pids') && (query.has('addpids') || query.has('delpids'))) throw Refusal.naming(400, ['pids'])
  const wrong = Object.keys(CHECKS).filter((name) => query.has(name) && !CHECKS[name]!(query.get(name)!))
  if (wrong.length > 0) throw Refusal.naming(403, wrong)
  return query
}

export interface Target {
  /** Null where the URI names the server itself. */
  streamId: number | null
  query: Query
}

/** §3.5.10. */
export function parseTarget(uri: string): Target {
  const [, path, query = ''] = /^rtsp:\/\/[^/?]+\/?([^?]*)(?:\?(.*))?$/i.exec(uri) ?? []
  if (path === undefined) throw Refusal.naming(400, [uri])
  const streamId = /^stream=(\d+)$/.exec(path)?.[1]
  if (path !== '' && streamId === undefined) throw Refusal.naming(400, [path.split('=')[0]!])
  return { streamId: streamId === undefined ? null : Number(streamId), query: parseQuery(query) }
}

/** Null until the frequency and the system are both known. Like a real one, the tuner finds the modulation itself. */
export function tuningOf(query: Query): Tuning | null {
  const system = query.get('msys')
  if (!query.has('freq') || (system !== 'dvbt' && system !== 'dvbt2')) return null
  const hertz = (name: string): number => Math.round(Number(query.get(name) ?? 8) * MEGAHERTZ)
  return { system, frequency: hertz('freq'), bandwidth: hertz('bw') }
}
