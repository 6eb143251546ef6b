import { z } from 'zod'

/** In the order of ARIB STD-B10 part 2 table 6-39. */
export const COPY_RULES = ['free', 'broadcaster', 'once', 'never'] as const

/** What an ISDB broadcaster asks of recorders. NowNext shows it. */
export const copyControlSchema = z.object({
  copying: z.enum(COPY_RULES).optional(),
  availability: z
    .object({
      /** A programme that may be copied once may instead be copied a limited number of times. */
      countedCopies: z.boolean(),
      reducedPicture: z.boolean(),
      protectedOutput: z.boolean(),
      /** Minutes for which a programme that may not be copied may still be held. Null is no limit. */
      retention: z.number().nullable(),
    })
    .optional(),
})
export type CopyControl = z.infer<typeof copyControlSchema>
