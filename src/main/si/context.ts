import type { ServiceIds } from '@shared/service'
import type { Standard } from '@shared/standard'
import type { StandardProfile } from './profile'
import type { TextOptions } from './text/dvb-text'

/** Gives the text options of a network, a multiplex or a service, as far as a table names one. */
export type TextPolicy = (scope: Partial<ServiceIds>) => TextOptions

/** What a decoder must know beyond the bytes. `createContext` makes one. */
export interface DecodingContext {
  standard: Standard
  profile: StandardProfile
  /** Milliseconds by which time fields are ahead of UTC. */
  timeOffset: number
  text: TextOptions
  textPolicy: TextPolicy
  /** The source that the bytes came from, if the user has named one. */
  sourceId: string | null
  /** The service whose EIT is being read, in a standard whose events refer to it. */
  service?: ServiceIds
}

/** Gives the context in which to read stored sections, from the standard and the source that they came with. */
export type ContextMaker = (standard: Standard, sourceId: string | null) => DecodingContext

/** The context for the part of a table that is about `scope`. */
export function within(context: DecodingContext, scope: Partial<ServiceIds>): DecodingContext {
  const text = context.textPolicy(scope)
  return text === context.text ? context : { ...context, text }
}

export function decodeField(field: Uint8Array, context: DecodingContext, language?: string): string {
  return field.length === 0 ? '' : context.profile.decodeText([field], context.text, language)
}

/** Fields that continue one another, and may split a character between them. */
export function decodeFields(fields: Uint8Array[], context: DecodingContext, language?: string): string {
  return fields.length === 0 ? '' : context.profile.decodeText(fields, context.text, language)
}
