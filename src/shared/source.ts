import { z } from 'zod'

const satip = z.object({
  kind: z.literal('satip'),
  id: z.string().min(1).max(200),
  name: z.string().min(1).max(200),
  host: z.string().min(1).max(255),
  port: z.number().int().min(1).max(65535),
  tunerCount: z.number().int().min(1).max(64),
})

/** A device that the user has set up. */
export const sourceConfigSchema = z.discriminatedUnion('kind', [satip])
export type SourceConfig = z.infer<typeof sourceConfigSchema>

/** Strength and quality run from 0 to 1. Each is null where the device does not report it. */
export interface Signal {
  locked: boolean | null
  strength: number | null
  quality: number | null
  /** How many datagrams the network has dropped since tuning, where they are numbered. */
  lostDatagrams?: number
}
