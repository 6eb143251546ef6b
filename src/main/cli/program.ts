import { Command, CommanderError } from 'commander'
import { version } from '../../../package.json'
import { printFailure, standardOutput } from './output'

const EXIT_FAILED = 1
const EXIT_WRONG_USAGE = 2

const COMMANDS: Record<string, () => Promise<(program: Command) => void>> = {
  guide: async () => (await import('./guide')).addGuideCommand,
  tables: async () => (await import('./tables')).addTablesCommand,
  record: async () => (await import('./record')).addRecordCommand,
  export: async () => (await import('./export')).addExportCommand,
  data: async () => (await import('./data')).addDataCommand,
  xmltv: async () => (await import('./xmltv')).addXmltvCommand,
  discover: async () => (await import('./discover')).addDiscoverCommand,
  scan: async () => (await import('./scan')).addScanCommand,
  simulate: async () => (await import('./simulate')).addSimulateCommand,
  serve: async () => (await import('./serve')).addServeCommand,
}

/** Loads only the command that is named, as loading them all takes longer than reading a gigabyte. */
async function run(): Promise<void> {
  const program = new Command('nownext').description('A TV guide and recorder').version(version).exitOverride()
  program.configureOutput({ writeOut: (text) => standardOutput().write(text) })
  const named = Object.entries(COMMANDS).filter(([name]) => name === process.argv[2])
  for (const [, load] of named.length > 0 ? named : Object.entries(COMMANDS)) (await load())(program)
  await program.parseAsync()
}

// Nothing is left to do by then, and this spares Node taking its heap apart.
process.on('beforeExit', () => process.exit())

run().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_WRONG_USAGE
    return
  }
  printFailure(error)
  process.exitCode = EXIT_FAILED
})
