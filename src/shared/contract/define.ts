import type { z } from 'zod'

export interface RequestDefinition<Schema extends z.ZodType, Result> {
  input: Schema
  /** Carries the result's type; it is never set. */
  result?: () => Result
}

/** `request<Result>()(inputSchema)`: two calls, so that the result is named while the input is inferred. */
export function request<Result = void>() {
  return <Schema extends z.ZodType>(input: Schema): RequestDefinition<Schema, Result> => ({ input })
}
