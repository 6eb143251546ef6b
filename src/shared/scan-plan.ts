import { z } from 'zod'
import { BANDS, type Band } from './scan'
import { tuningSchema } from './tuning'

/** Which satellite is on which DiSEqC position. */
const dishes = z.array(z.object({ satellite: z.string().max(20), position: z.number().int().min(1).max(255) })).max(255)
export type Dishes = z.infer<typeof dishes>

export const listFileSchema = z.object({ name: z.string().max(1000), base64: z.string() })

export const scanPlanSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('band'), band: z.enum(Object.keys(BANDS) as Band[]) }),
  z.object({ kind: z.literal('satellites'), dishes: dishes.min(1) }),
  z.object({ kind: z.literal('list'), file: listFileSchema, dishes, adoptOrder: z.boolean() }),
  z.object({ kind: z.literal('single'), tuning: tuningSchema }),
  /** The multiplexes that the source lists itself, or those of a SAT>IP server's own M3U. */
  z.object({ kind: z.literal('source') }),
  /** The multiplexes that were found before. */
  z.object({ kind: z.literal('known') }),
])
export type ScanPlan = z.infer<typeof scanPlanSchema>
