import { MAX_ADDRESS, MAX_SOURCE_NAME, MAX_TUNERS } from '@shared/source'
import type { DeliverySystem } from '@shared/tuning'
import { XMLParser } from 'fast-xml-parser'
import iconv from 'iconv-lite'
import { z } from 'zod'
import { readUuid } from './ssdp'

/* SAT>IP 1.2.2 §3.4. */

/** A tuner of a second generation also receives the first. */
const FRONTENDS = new Map<string, DeliverySystem[]>([
  ['DVBS', ['dvbs']],
  ['DVBS2', ['dvbs', 'dvbs2']],
  ['DVBT', ['dvbt']],
  ['DVBT2', ['dvbt', 'dvbt2']],
  ['DVBC', ['dvbc']],
  ['DVBC2', ['dvbc', 'dvbc2']],
])

const text = z.string().catch('')
const schema = z.object({
  root: z.object({
    urlbase: text,
    device: z.object({ friendlyname: text, modelname: text, udn: text, x_satipcap: text, x_satipm3u: text }),
  }),
})

export interface Description {
  uuid: string | null
  name: string | null
  /** Null where the optional list of frontends is missing. */
  tunerCount: number | null
  systems: DeliverySystem[]
  playlistUrl: string | null
}

function decode(bytes: Buffer): string {
  if (/^(fffe|feff)/.test(bytes.toString('hex', 0, 2))) return iconv.decode(bytes, 'utf-16')
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/i.exec(bytes.toString('latin1', 0, 100))?.[1] ?? ''
  return iconv.decode(bytes, iconv.encodingExists(declared) ? declared : 'utf-8')
}

/** Servers list one tuner under each system that it has, so the largest count is the only one that is sure. */
function readFrontends(list: string): Pick<Description, 'tunerCount' | 'systems'> {
  const entries = list.split(',', 100).flatMap((entry) => {
    const [name = '', count] = entry.toUpperCase().split('-')
    const systems = FRONTENDS.get(name.trim())
    return systems && Number.isInteger(Number(count)) && Number(count) > 0 ? [{ systems, count: Number(count) }] : []
  })
  return {
    tunerCount: Math.min(Math.max(0, ...entries.map(({ count }) => count)), MAX_TUNERS) || null,
    systems: [...new Set(entries.flatMap(({ systems }) => systems))],
  }
}

function resolvePlaylist(reference: string, base: string, location: URL): string | null {
  try {
    const { href } = new URL(reference, new URL(base, location))
    return reference !== '' && /^https?:/.test(href) && href.length <= MAX_ADDRESS ? href : null
  } catch {
    return null
  }
}

/** Null for anything but a UPnP device description. */
export function readDescription(bytes: Buffer, location: URL): Description | null {
  const xml = decode(bytes)
  // A description has no use for entities of its own, which can be made to expand without end.
  if (/<!ENTITY/i.test(xml)) return null
  const parser = new XMLParser({
    removeNSPrefix: true,
    parseTagValue: false,
    htmlEntities: true,
    transformTagName: (name) => name.toLowerCase(),
  })
  try {
    const { urlbase, device } = schema.parse(parser.parse(xml)).root
    const name = (device.friendlyname || device.modelname).replace(/[\s\p{Cc}]+/gu, ' ').trim()
    return {
      uuid: readUuid(device.udn),
      name: name.slice(0, MAX_SOURCE_NAME) || null,
      ...readFrontends(device.x_satipcap),
      playlistUrl: resolvePlaylist(device.x_satipm3u, urlbase, location),
    }
  } catch {
    return null
  }
}
