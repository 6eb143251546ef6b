import { execFile } from 'node:child_process'
import { constants } from 'node:fs'
import { access, readdir } from 'node:fs/promises'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { explain, UserError, type Message } from '@shared/messages'
import { MAX_SOURCE_NAME, type ConfigOf } from '@shared/source'
import { SECOND } from '@shared/time'
import type { DeliverySystem } from '@shared/tuning'
import { expectProgram } from './find-program'
import { KERNEL_SYSTEMS } from './zap-file'

export const DEVICE_FOLDER = '/dev/dvb'
const TOOL_PATIENCE = 5 * SECOND

interface Frontend {
  adapter: number
  frontend: number
}

async function numbered(folder: string, prefix: string): Promise<number[]> {
  const names = await readdir(folder).catch(() => [])
  const numbers = names.flatMap((name) => new RegExp(`^${prefix}(\\d{1,2})$`).exec(name)?.[1] ?? [])
  return numbers.map(Number).sort((a, b) => a - b)
}

/** Frontends of one adapter often share its first demultiplexer. */
export async function demuxOf(folder: string, { adapter, frontend }: Frontend): Promise<number> {
  return (await numbered(join(folder, `adapter${adapter}`), 'demux')).includes(frontend) ? frontend : 0
}

export async function checkFrontend(folder: string, { adapter, frontend }: Frontend): Promise<void> {
  const source = join(folder, `adapter${adapter}`, `frontend${frontend}`)
  await access(source, constants.R_OK | constants.W_OK).catch(({ code = '' }: NodeJS.ErrnoException) => {
    throw new UserError(code === 'ENOENT' ? 'source.deviceMissing' : 'source.noPermission', { source, answer: code })
  })
}

/** Reads what `dvb-fe-tool` prints about a frontend. */
export function readFrontendInfo(text: string): { name: string | null; systems: DeliverySystem[] } {
  const listed = text.split(/Supported delivery systems?:/)[1]?.split(/[\s[\]]+/) ?? []
  const known = Object.entries(KERNEL_SYSTEMS) as [DeliverySystem, string][]
  return {
    name: /Device (.{1,128}) \(\S+\) capabilities/.exec(text)?.[1]?.trim() ?? null,
    systems: known.filter(([, name]) => listed.includes(name)).map(([system]) => system),
  }
}

async function describeFrontend({ adapter, frontend }: Frontend): Promise<ConfigOf<'local'>> {
  const options = { env: { ...process.env, LC_ALL: 'C' }, timeout: TOOL_PATIENCE }
  const { name, systems } = await promisify(execFile)('dvb-fe-tool', ['-a', `${adapter}`, '-f', `${frontend}`], options)
    .then(({ stdout, stderr }) => readFrontendInfo(stdout + stderr))
    .catch(() => readFrontendInfo(''))
  const place = `adapter${adapter}/frontend${frontend}`
  return {
    kind: 'local',
    id: `local:${place}`,
    name: (name ? `${name} (${place})` : place).slice(0, MAX_SOURCE_NAME),
    adapter,
    frontend,
    tunerCount: 1,
    systems,
  }
}

const expectZap = (): Promise<void> =>
  expectProgram('dvbv5-zap').catch(() => Promise.reject(new UserError('source.zapMissing')))

/** A frontend that cannot be used yet is listed all the same, with what to do about it. */
export async function findAdapters(
  folder = DEVICE_FOLDER,
): Promise<{ found: ConfigOf<'local'>[]; problems: Message[] }> {
  const found: ConfigOf<'local'>[] = []
  const problems: Message[] = []
  const note = (error: unknown): number => problems.push(explain(error))
  for (const adapter of await numbered(folder, 'adapter')) {
    for (const frontend of await numbered(join(folder, `adapter${adapter}`), 'frontend')) {
      await checkFrontend(folder, { adapter, frontend }).catch(note)
      found.push(await describeFrontend({ adapter, frontend }))
    }
  }
  if (found.length > 0) await expectZap().catch(note)
  return { found, problems }
}

/** Takes `0`, `adapter0/frontend1` or the whole path. */
export async function identifyAdapter(typed: string, folder = DEVICE_FOLDER): Promise<ConfigOf<'local'>> {
  const match = /^(?:\/dev\/dvb\/)?(?:adapter)?(\d{1,2})(?:\/(?:frontend)?(\d{1,2}))?\/?$/i.exec(typed.trim())
  if (!match) throw new UserError('source.adapterAddress', { address: typed.slice(0, MAX_SOURCE_NAME) })
  const frontend = { adapter: Number(match[1]), frontend: Number(match[2] ?? 0) }
  await checkFrontend(folder, frontend)
  await expectZap()
  return describeFrontend(frontend)
}
