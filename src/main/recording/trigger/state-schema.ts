import { z } from 'zod'
import { timedEventSchema } from '../../guide/event-schema'

const span = z.object({ from: z.number(), to: z.number() })

/**
 * What a signal says about the wanted programme. `pending`: still to come. `imminent`: about to start. `paused`:
 * interrupted, and will go on. `stopped`: still named, but over. `absent`: not named at all.
 */
export const verdict = z.enum(['pending', 'imminent', 'on', 'paused', 'stopped', 'absent'])

/** A stretch on air. Where its start or end was not seen, the clock gives it, and `earliest` or `latest` add a margin. */
export const part = z.object({
  earliest: z.number(),
  from: z.number(),
  /** It was found running well before its announced start, so the clock cannot tell when it began. */
  foundEarly: z.boolean().optional(),
  end: z.object({ to: z.number(), latest: z.number() }).nullable(),
})

/** What one kind of signal has said so far. */
export const track = z.object({
  last: z.object({ verdict, time: z.number() }).nullable(),
  lost: z.boolean(),
  parts: z.array(part),
  /** When it first said that the programme was imminent or on. */
  firstCall: z.number().nullable(),
  /** When it last said that the programme was on or still to come. */
  lastCall: z.number().nullable(),
})

/** A running recording's sidecar holds this, so that a restart carries on where it was. */
export const triggerStateSchema = z.object({
  /** Null for a timer, which heeds no signal. */
  wanted: z.object({ event: timedEventSchema, rivals: z.array(z.number()) }).nullable(),
  announced: span,
  /** Covers every time that has been announced. */
  widest: span,
  eit: track,
  pdc: track,
  /** What present/following last said by itself, and what an RST has said since. */
  tableVerdict: verdict.nullable(),
  rstVerdict: verdict.nullable(),
  /** The label channel that carries the wanted label. */
  pdcChannel: z.number().nullable(),
  /** The title of another programme that present/following put in the wanted one's place. */
  displacedBy: z.string().nullable(),
})
