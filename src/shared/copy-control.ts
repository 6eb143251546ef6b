/** In the order of ARIB STD-B10 part 2 table 6-39. */
export const COPY_RULES = ['free', 'broadcaster', 'once', 'never'] as const

/** What an ISDB broadcaster asks of recorders. NowNext shows it. */
export interface CopyControl {
  copying?: (typeof COPY_RULES)[number]
  availability?: {
    /** A programme that may be copied once may instead be copied a limited number of times. */
    countedCopies: boolean
    reducedPicture: boolean
    protectedOutput: boolean
    /** Minutes for which a programme that may not be copied may still be held. Null is no limit. */
    retention: number | null
  }
}
