import { createHash } from 'node:crypto'
import { UserError } from '@shared/messages'
import type { ConfigOf, SourceKind } from '@shared/source'
import type { Tuning } from '@shared/tuning'
import { describeTuning } from './describe-tuning'
import type { Source, Tuner, TuneRequest } from './source'

/** A source whose name and number of tuners are those of its configuration. */
export abstract class BaseSource<Kind extends SourceKind> implements Source {
  readonly id: string
  readonly name: string
  readonly tunerCount: number

  constructor(protected readonly config: ConfigOf<Kind>) {
    this.id = config.id
    this.name = config.name
    this.tunerCount = config.tunerCount
  }

  abstract tune(request: TuneRequest): Promise<Tuner>

  protected cannotReceive(tuning: Tuning): UserError {
    return new UserError('source.cannotReceive', { source: this.name, multiplex: describeTuning(tuning) })
  }
}

/** An id for a source that has no address of its own, the same whenever it is set up the same. */
export function idFrom(kind: SourceKind, parts: string[]): string {
  return `${kind}:${createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16)}`
}
