import type { Command } from 'commander'

export function addGuideCommand(program: Command): void {
  program.command('guide')
}
