/** The contract's limits, in seconds. Importing its schemas would put zod in the page; a test keeps the two equal. */
export const LONGEST = { marginBefore: 3600, marginAfter: 10_800, overrunCap: 43_200, timer: 86_400 }
