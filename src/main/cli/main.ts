#!/usr/bin/env node
import { explain, formatMessage } from '@shared/messages'
import { Command, CommanderError } from 'commander'
import { version } from '../../../package.json'
import { addDataCommand } from './data'
import { addDiscoverCommand } from './discover'
import { addExportCommand } from './export'
import { addGuideCommand } from './guide'
import { addRecordCommand } from './record'
import { addScanCommand } from './scan'
import { addServeCommand } from './serve'
import { addSimulateCommand } from './simulate'
import { addXmltvCommand } from './xmltv'
import { addTablesCommand } from './tables'

const EXIT_FAILED = 1
const EXIT_WRONG_USAGE = 2

const program = new Command('nownext').description('A TV guide and recorder').version(version).exitOverride()
addGuideCommand(program)
addTablesCommand(program)
addRecordCommand(program)
addExportCommand(program)
addDataCommand(program)
addXmltvCommand(program)
addDiscoverCommand(program)
addScanCommand(program)
addSimulateCommand(program)
addServeCommand(program)

// A reader such as `head` may leave before the end, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
  process.exit()
})

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_WRONG_USAGE
    return
  }
  console.error(`nownext: ${formatMessage(explain(error))}`)
  process.exitCode = EXIT_FAILED
})
