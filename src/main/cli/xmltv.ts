import type { Command } from 'commander'
import { readXmltv } from '../guide/xmltv/read'
import { interruptSignal } from './interrupt'
import { standardOutput, tell } from './output'

export function addXmltvCommand(program: Command): void {
  program
    .command('xmltv')
    .description('print an XMLTV guide as NowNext reads it, a JSON line for each channel and programme')
    .argument('<guide>', 'a file or an http(s) address, plain or gzip')
    .option('--channel <id...>', 'only the programmes of these channels')
    .action(async (location: string, { channel: only }: { channel?: string[] }) => {
      const print = (line: object): void => void standardOutput().write(`${JSON.stringify(line)}\n`)
      const notes = await readXmltv(location, {
        abort: interruptSignal(),
        languages: [],
        onChannel: ({ id, names }) => print({ channel: id, names }),
        wants: (id) => only?.includes(id) ?? true,
        onProgramme: (channel, programme) =>
          print({ channel, ...programme, start: new Date(programme.start).toISOString() }),
      })
      notes.forEach(tell)
    })
}
