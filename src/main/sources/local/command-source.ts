import { basename } from 'node:path'
import { UserError } from '@shared/messages'
import { MAX_ADDRESS, MAX_SOURCE_NAME, type ConfigOf } from '@shared/source'
import type { Tuning } from '@shared/tuning'
import { BaseSource, idFrom } from '../base-source'
import type { Source, Tuner, TuneRequest } from '../source'
import { fillArguments, splitCommand, tuningPlaceholdersIn } from './command-line'
import { expectProgram } from './find-program'
import { startProgram } from './program'
import { programFailure } from './program-failure'

/** Checks a typed command, and runs nothing. */
export async function identifyCommand(typed: string): Promise<ConfigOf<'command'>> {
  if (typed.length > MAX_ADDRESS) throw new UserError('source.addressTooLong', { limit: MAX_ADDRESS })
  const [program, ...args] = splitCommand(typed)
  if (!program || typed.includes('\0')) throw new UserError('source.commandEmpty', { channel: '{channel}' })
  const placeholders = tuningPlaceholdersIn(args)
  await expectProgram(program)
  return {
    kind: 'command',
    id: idFrom('command', [program, ...args]),
    name: basename(program).slice(0, MAX_SOURCE_NAME),
    program,
    args,
    channels: [],
    tunerCount: 1,
    systems: placeholders.length === 0 ? ['named'] : [],
  }
}

/** A program that writes a multiplex to its standard output, started once for each tuning. */
export class CommandSource extends BaseSource<'command'> {
  readonly listMultiplexes: Source['listMultiplexes']
  private readonly channels: string[]
  private readonly running = new Set<number>()

  constructor(config: ConfigOf<'command'>) {
    super(config)
    // A command that cannot be told what to tune has a single multiplex.
    const isFixed = !config.args.some((arg) => /\{(?!tuner\})[a-z]+\}/i.test(arg))
    this.channels = isFixed ? [basename(config.program)] : config.channels
    const tunings = this.channels.map((name): Tuning => ({ system: 'named', name }))
    this.listMultiplexes = tunings.length > 0 ? () => Promise.resolve(tunings) : undefined
  }

  async tune({ tuning, sink, abort }: TuneRequest): Promise<Tuner> {
    abort.throwIfAborted()
    // Only the user's own words and plain numbers reach the program, never a name from a file or a broadcast.
    if (tuning.system === 'named' && !this.channels.includes(tuning.name)) throw this.cannotReceive(tuning)
    const { program } = this.config
    let index = 0
    while (this.running.has(index)) index++
    const args = fillArguments(this.config.args, tuning, index)
    this.running.add(index)
    try {
      const running = await startProgram(program, args, {
        data: (chunk) => sink.data(chunk),
        ended: (end) => sink.lost(programFailure(this.name, program, tuning, end)),
      })
      let closing: Promise<void> | undefined
      return {
        setPids: () => undefined,
        signal: () => null,
        close: () => (closing ??= running.stop().then(() => void this.running.delete(index))),
      }
    } catch (error) {
      this.running.delete(index)
      throw error
    }
  }
}
