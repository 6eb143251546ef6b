import { z } from 'zod'
import { copyControlSchema } from './isdb-schemas'

const schema = z.object({
  /** By network and logo id. The picture is a PNG in base 64. */
  logos: z.record(z.string(), z.object({ type: z.number(), version: z.number(), png: z.string() })),
  services: z.record(
    z.string(),
    z.object({ logo: z.string().optional(), usual: copyControlSchema.optional(), onAir: copyControlSchema.optional() }),
  ),
})
export type StoredExtras = z.infer<typeof schema>

export const SERVICE_EXTRAS_FORMAT = { version: 1, schema }
