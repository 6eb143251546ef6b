import { z } from 'zod'

export const healthSchema = z.object({
  packets: z.number(),
  lostPackets: z.number(),
  gaps: z.array(z.object({ from: z.number(), to: z.number() })),
  scrambledSeconds: z.number(),
})

export const timelineStateSchema = z.object({
  /** Moments and their positions. Between two of them, the file runs with the clock. */
  anchors: z.array(z.object({ time: z.number(), position: z.number() })),
  last: z.object({ time: z.number(), pcr: z.number().nullable() }).nullable(),
  duration: z.number(),
  health: healthSchema,
})
