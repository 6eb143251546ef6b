import { z } from 'zod'
import type { Message } from '../messages'
import type { XmltvOutcome } from '../xmltv'
import { request } from './define'

export interface XmltvTopics {
  xmltv: {
    /** A path or an http(s) address; null while none is set. */
    location: string | null
    /** The user's own matches: the file's channel id, or an empty one for none, by ours. */
    chosen: Record<string, string>
    importing: boolean
    /** Of the last import that worked, whose programmes stay in the guide while later ones fail. */
    outcome: XmltvOutcome | null
    problem: Message | null
  }
}

export const xmltvRequests = {
  /** Imports it now and twice a day. Nothing changes if it cannot be read. */
  'xmltv.import': request()(z.object({ location: z.string().trim().min(1).max(4096) })),
  /** A null `xmltvId` goes back to matching by name. */
  'xmltv.match': request()(z.object({ channelId: z.string().max(200), xmltvId: z.string().max(1000).nullable() })),
  'xmltv.remove': request()(z.object({})),
}
