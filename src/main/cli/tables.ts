import { once } from 'node:events'
import type { Command } from 'commander'
import { listSections } from '../engine/offline/list-sections'
import { parseSeconds } from './arguments'
import { addDecodingOptions, decodingFrom, type DecodingArguments } from './decoding-options'
import { interruptSignal } from './interrupt'
import { standardOutput, tell } from './output'
import { captureNamed, isAddress, SOURCE_HELP } from './source'

interface TablesOptions extends DecodingArguments {
  duration?: number
  pids?: boolean
}

async function print(lines: object[]): Promise<void> {
  const text = lines.map((line) => `${JSON.stringify(line)}\n`).join('')
  if (text && !standardOutput().write(text)) await once(standardOutput(), 'drain')
}

export function addTablesCommand(program: Command): void {
  addDecodingOptions(program.command('tables'))
    .description('print each distinct section of a source as a line of JSON')
    .argument('<source>', SOURCE_HELP)
    .option('--duration <seconds>', 'read no more than this', parseSeconds)
    .option('--pids', 'print the PIDs with their bit rates and errors instead, as one JSON object')
    .action(async (source: string, { duration, pids, ...given }: TablesOptions) => {
      const { decoding, missingTables } = await decodingFrom(given)
      const options = { decoding, duration, abort: interruptSignal() }
      const { figures, damage } = await listSections(
        isAddress(source) ? source : await captureNamed(source),
        options,
        pids ? null : print,
      )
      if (pids) await print([figures])
      for (const note of [damage, ...missingTables()]) tell(note)
    })
}
