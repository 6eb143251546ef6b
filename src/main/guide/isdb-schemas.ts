import { COPY_RULES, type CopyControl } from '@shared/copy-control'
import type { EventLink } from '@shared/event-links'
import { z } from 'zod'

export const eventLinkSchema = z.object({
  originalNetworkId: z.number(),
  serviceId: z.number(),
  eventId: z.number(),
}) satisfies z.ZodType<EventLink>

export const copyControlSchema = z.object({
  copying: z.enum(COPY_RULES).optional(),
  availability: z
    .object({
      countedCopies: z.boolean(),
      reducedPicture: z.boolean(),
      protectedOutput: z.boolean(),
      retention: z.number().nullable(),
    })
    .optional(),
}) satisfies z.ZodType<CopyControl>
