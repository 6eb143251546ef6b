import { formatMessage, message, UserError } from '@shared/messages'
import type { SourceConfig } from '@shared/source'
import { sourceLocation } from '@shared/source-location'
import { InvalidArgumentError, type Command } from 'commander'
import { discoverSources } from '../sources/discovery'
import type { Endpoint } from '../sources/network'
import { parseTargets } from '../sources/search/targets'
import { interruptSignal } from './interrupt'
import { printLine, tell } from './output'

function addTargets(text: string, earlier: Endpoint[] = []): Endpoint[] {
  try {
    return [...earlier, ...parseTargets(text)]
  } catch (error) {
    throw error instanceof UserError ? new InvalidArgumentError(error.message) : error
  }
}

function describe(config: SourceConfig): string {
  const { kind, name, tunerCount, systems } = config
  const address = kind === 'local' ? sourceLocation(config) : `${kind}://${sourceLocation(config)}`
  return [address, name, tunerCount, systems.join() || '?'].join('\t')
}

export function addDiscoverCommand(program: Command): void {
  program
    .command('discover')
    .description('find tuners, and print the address, name, tuner count and systems of each device')
    .option('--target <host:port>', 'ask this address, not the whole network; may be repeated', addTargets)
    .option('--json', 'print {found, problems}')
    .action(async ({ target, json }: { target?: Endpoint[]; json?: boolean }) => {
      const { found, problems } = await discoverSources({ targets: target, abort: interruptSignal() })
      if (json) return printLine(JSON.stringify({ found, problems: problems.map((one) => formatMessage(one)) }))
      for (const config of found) printLine(describe(config))
      for (const problem of problems) tell(problem)
      if (found.length === 0) tell(message('source.noneFound'))
    })
}
