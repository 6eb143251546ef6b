import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import * as si from '@main/simulator/tables'
import { expect, test } from 'vitest'
import { bytes, compressed, IDS, sectionsIn, TOY_TABLE } from '../si/support'
import { runCli, startCli } from '../support/cli'
import { needCapture } from '../support/needs'
import { scratchFolder } from '../support/scratch'

const linesOf = (stdout: string) =>
  stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line))

test('prints one line for each distinct section, however often it comes', async (context) => {
  const path = needCapture(context, 'sections/astra.bin')
  const distinct = new Set(sectionsIn(path).map((section) => Buffer.from(section).toString('hex')))
  const { status, stdout } = await runCli(['tables', '-'], {
    input: Buffer.concat([readFileSync(path), readFileSync(path)]),
  })
  const lines = linesOf(stdout)
  expect([status, lines.length]).toEqual([0, distinct.size])
  expect(lines.find(({ table }) => table === 'nit')).toMatchObject({
    pid: null,
    tableId: 0x40,
    networkId: 1,
    version: 26,
  })
  expect(stdout).toContain('{"description":"Présentateur","item":"Julien Desvages"}')
})

test('text options reach the guide, and compressed text without its table is named and left empty', async () => {
  const folder = scratchFolder()
  const [capture, table] = [join(folder, 'uk.bin'), join(folder, 'FREESAT.T2')]
  const descriptors = [
    si.shortEventDescriptor('eng', compressed('0 1 0 1 0', 2)),
    si.shortEventDescriptor('pol', bytes("01 'g' C2 'ora'")),
    si.parentalRatingDescriptor('GBR', 15),
    si.parentalRatingDescriptor('POL', 12),
  ]
  writeFileSync(
    capture,
    si.writeEitSection({ ...IDS, serviceId: 1 }, { tableId: 0x4e }, [
      { eventId: 1, start: 0, duration: 60, descriptors },
    ]),
  )
  writeFileSync(table, TOY_TABLE)
  const guide = async (...options: string[]) => {
    const { status, stdout, stderr } = await runCli(['guide', capture, ...options])
    return { status, stderr, ...(stdout && JSON.parse(stdout).events[0]) }
  }

  expect(await guide()).toMatchObject({ status: 0, title: '', stderr: expect.stringContaining('freesat.t2') })
  expect(await guide('--text-table', table)).toMatchObject({ title: 'News', minimumAge: 15, stderr: '' })
  expect(await guide('--language', 'de,pl', '--country', 'pl', '--force-charset', 'ISO-6937')).toMatchObject({
    title: 'góra',
    minimumAge: 12,
  })
  expect(await guide('--text-table', capture)).toEqual({ status: 1, stderr: expect.stringContaining('is not a table') })
  expect(await guide('--text-table', join(folder, 'gone'))).toEqual({
    status: 1,
    stderr: expect.stringContaining('gone'),
  })
})

test('a live multiplex is asked for all of its PIDs', async () => {
  const simulator = startCli(['simulate', '--port', '0', '--data', scratchFolder()])
  const [address] = await simulator.printed(/satip:\/\/\S+/)
  const { status, stdout } = await runCli(['tables', address, '--pids', '--duration', '6'])
  const { pids, standard } = JSON.parse(stdout)
  expect([status, standard]).toEqual([0, 'dvb'])
  expect(pids).toContainEqual(expect.objectContaining({ use: 'video', hasPcr: true }))
})
