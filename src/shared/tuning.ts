import { z } from 'zod'

const hertz = z.number().int().positive()
const modulation = z.enum(['qpsk', '8psk', '16apsk', '32apsk', '16qam', '32qam', '64qam', '128qam', '256qam', '8vsb'])
const codeRate = z.enum(['1/2', '2/3', '3/4', '5/6', '7/8', '8/9', '3/5', '4/5', '9/10'])
/** The physical layer pipe of DVB-T2 and DVB-C2, or the input stream of DVB-S2. */
const plp = z.number().int().min(0).max(255)

const satellite = z.object({
  system: z.enum(['dvbs', 'dvbs2']),
  frequency: hertz,
  polarisation: z.enum(['h', 'v', 'l', 'r']),
  symbolRate: hertz,
  /** The DiSEqC position; 1 to 4 are A to D. */
  position: z.number().int().min(1).max(255),
  modulation: modulation.optional(),
  codeRate: codeRate.optional(),
  rollOff: z.enum(['0.35', '0.25', '0.20']).optional(),
  pilots: z.boolean().optional(),
  plp: plp.optional(),
})

const terrestrial = z.object({
  system: z.enum(['dvbt', 'dvbt2', 'isdbt']),
  frequency: hertz,
  bandwidth: hertz,
  modulation: modulation.optional(),
  codeRate: codeRate.optional(),
  transmissionMode: z.enum(['1k', '2k', '4k', '8k', '16k', '32k']).optional(),
  guardInterval: z.enum(['1/4', '1/8', '1/16', '1/32', '1/128', '19/128', '19/256']).optional(),
  plp: plp.optional(),
})

const cable = z.object({
  system: z.enum(['dvbc', 'dvbc2']),
  frequency: hertz,
  symbolRate: hertz.optional(),
  bandwidth: hertz.optional(),
  modulation: modulation.optional(),
  dataSlice: z.number().int().min(0).max(255).optional(),
  plp: plp.optional(),
})

const atsc = z.object({ system: z.literal('atsc'), frequency: hertz, modulation: modulation.optional() })

/** A multiplex that its source knows by name: a stream's address, or a Mirakurun channel. */
const named = z.object({ system: z.literal('named'), name: z.string().min(1).max(2000) })

/** What a tuner needs to receive one multiplex. Frequencies are in hertz; what is left out, the tuner finds. */
export const tuningSchema = z.union([satellite, terrestrial, cable, atsc, named])
export type Tuning = z.infer<typeof tuningSchema>
export type DeliverySystem = Tuning['system']

export const DELIVERY_SYSTEMS = [
  'dvbs',
  'dvbs2',
  'dvbt',
  'dvbt2',
  'dvbc',
  'dvbc2',
  'isdbt',
  'atsc',
  'named',
] as const satisfies DeliverySystem[]
