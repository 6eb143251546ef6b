import { execFile } from 'node:child_process'
import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { message, type Message } from '@shared/messages'
import { SECOND, type Instant } from '@shared/time'

const OWNER = 'NowNext'
const TASK_NAME = 'NowNext wake'

export interface WakeSystem {
  platform: NodeJS.Platform
  isRoot: boolean
  /** Where Task Scheduler's description of the task is written. */
  folder: string
}

export interface WakeCommand {
  program: string
  args: string[]
  /** Written before the program runs. */
  file?: { path: string; bytes: Buffer }
}

/** The commands that move the system's alarm from one moment to another; null is no alarm. */
export function wakeCommands(system: WakeSystem, from: Instant | null, to: Instant | null): WakeCommand[] {
  if (system.platform === 'win32') {
    if (to === null) return [{ program: 'schtasks', args: ['/Delete', '/TN', TASK_NAME, '/F'] }]
    const file = { path: join(system.folder, 'wake-task.xml'), bytes: Buffer.from(`\ufeff${wakeTask(to)}`, 'utf16le') }
    return [{ program: 'schtasks', args: ['/Create', '/TN', TASK_NAME, '/XML', file.path, '/F'], file }]
  }
  if (system.platform === 'darwin') {
    const cancel = from === null ? [] : [['schedule', 'cancel', 'wake', pmsetTime(from), OWNER]]
    const set = to === null ? [] : [['schedule', 'wake', pmsetTime(to), OWNER]]
    return [...cancel, ...set].map((args) => ({ program: 'pmset', args }))
  }
  const args = to === null ? ['-m', 'disable'] : ['-m', 'no', '-t', String(Math.floor(to / SECOND))]
  return [{ program: 'rtcwake', args }]
}

/** `MM/dd/yy HH:mm:ss`, in local time. */
function pmsetTime(time: Instant): string {
  const date = new Date(time)
  const two = (parts: number[]): string[] => parts.map((part) => String(part).padStart(2, '0'))
  const day = two([date.getMonth() + 1, date.getDate(), date.getFullYear() % 100])
  return `${day.join('/')} ${two([date.getHours(), date.getMinutes(), date.getSeconds()]).join(':')}`
}

/** Only the waking matters, but a task must run something: rundll32 with no arguments ends at once. */
function wakeTask(time: Instant): string {
  return `<?xml version="1.0" encoding="UTF-16"?>
<Task version="1.2" xmlns="http://schemas.microsoft.com/windows/2004/02/mit/task">
  <Triggers><TimeTrigger><StartBoundary>${new Date(time).toISOString().slice(0, 19)}Z</StartBoundary></TimeTrigger></Triggers>
  <Settings><DisallowStartIfOnBatteries>false</DisallowStartIfOnBatteries><WakeToRun>true</WakeToRun></Settings>
  <Actions><Exec><Command>%SystemRoot%\\System32\\rundll32.exe</Command></Exec></Actions>
</Task>`
}

/** Keeps the system's wake alarm at the moment last asked for. It touches no alarm until it is asked for one. */
export class WakeAlarm {
  private wanted: Instant | null = null
  private armed: Instant | null = null
  private work = Promise.resolve()

  constructor(
    private readonly system: WakeSystem,
    private readonly report: (failure: Message | null) => void,
  ) {}

  set(time: Instant | null): Promise<void> {
    if (time !== this.wanted) this.work = this.work.then(() => this.move(time))
    this.wanted = time
    return this.work
  }

  private async move(time: Instant | null): Promise<void> {
    let failure: Message | null = null
    const commands = time === this.armed ? [] : wakeCommands(this.system, this.armed, time)
    // The last command decides: cancelling an alarm that has already rung may fail.
    for (const command of commands) failure = await this.run(command)
    this.armed = failure && time !== null ? this.armed : time
    this.report(time === null ? null : failure)
  }

  private async run({ program, args, file }: WakeCommand): Promise<Message | null> {
    // rtcwake and pmset are for root. With -n, sudo runs them if a rule allows it, and never asks for a password.
    const direct = this.system.isRoot || this.system.platform === 'win32'
    try {
      if (file) await writeFile(file.path, file.bytes)
      await promisify(execFile)(direct ? program : 'sudo', direct ? args : ['-n', program, ...args], {
        timeout: 15 * SECOND,
        windowsHide: true,
      })
      return null
    } catch (error) {
      const { stderr, message: reason } = error as Error & { stderr?: string }
      return message('desktop.wakeFailed', { program, cause: (stderr?.trim() || reason).split('\n')[0]! })
    }
  }
}
