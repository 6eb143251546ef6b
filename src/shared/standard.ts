/** The families of service information. ISDB-Tb is Brazil's ISDB, with its own time zone and text. */
export const STANDARDS = ['dvb', 'isdb', 'isdb-tb', 'atsc'] as const
export type Standard = (typeof STANDARDS)[number]

/** `auto` tells the standard from the stream. */
export const STANDARD_CHOICES = ['auto', ...STANDARDS] as const
export type StandardChoice = (typeof STANDARD_CHOICES)[number]
