import { UserError, type Message, type MessageKey } from '@shared/messages'
import { viewingSchema } from '@shared/recording'
import { z } from 'zod'
import { eventSchema } from '../guide/event-schema'
import { serviceIdsSchema } from '../lineup/lineup'
import { readVersionedJson } from '../storage/versioned-json'
import { SIDECAR_VERSION, sidecarPath, type Sidecar } from './sidecar'
import { healthSchema, timelineStateSchema } from './timeline-schema'
import { triggerStateSchema } from './trigger/state-schema'

export const messageSchema: z.ZodType<Message> = z.lazy(() =>
  z.object({
    key: z.custom<MessageKey>((key) => typeof key === 'string'),
    params: z
      .record(
        z.string(),
        z.union([
          z.string(),
          z.number(),
          z.object({ instant: z.number(), show: z.enum(['minute', 'second', 'date']) }),
          messageSchema,
        ]),
      )
      .optional(),
  }),
)

const marksSchema = z.array(z.object({ from: z.number(), to: z.number() }))
const progressSchema = z.object({ trigger: triggerStateSchema, timeline: timelineStateSchema })

const schema = z.object({
  id: z.string(),
  title: z.string(),
  channel: z.object({ id: z.string(), name: z.string(), number: z.number().nullable() }),
  service: serviceIdsSchema,
  event: eventSchema.nullable(),
  bookingId: z.string().nullable(),
  ruleId: z.string().nullable(),
  startedAt: z.number().nullable(),
  duration: z.number(),
  status: z.enum(['recording', 'complete', 'partial', 'failed']),
  programme: marksSchema,
  recordedProgramme: marksSchema.optional(),
  timeline: z.array(z.object({ time: z.number(), message: messageSchema })),
  health: healthSchema,
  progress: progressSchema.optional().catch(undefined),
  viewing: viewingSchema.nullish().catch(null),
}) satisfies z.ZodType<Sidecar>

/** Null if there is none. Rejects if it is damaged, or from a newer NowNext. */
export async function readSidecar(recordingPath: string): Promise<Sidecar | null> {
  const path = sidecarPath(recordingPath)
  const reading = await readVersionedJson(path, { version: SIDECAR_VERSION, schema })
  if (reading.state === 'damaged') throw new UserError('recording.damagedSidecar', { path })
  return reading.state === 'read' ? reading.value : null
}
