import { appendFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { HOUR } from '@shared/time'
import { randomNumbers, words } from './big-guide'
import { MEGABYTE, report, timeProcess } from './measure'

const CHANNELS = 1000

export async function benchXmltv(folder: string): Promise<void> {
  const path = join(folder, 'guide.xml')
  const random = randomNumbers(1)
  const stamp = (hours: number): string =>
    `${new Date(Date.now() + hours * HOUR).toISOString().replace(/\D/g, '').slice(0, 10)}0000 +0000`
  const channels = Array.from({ length: CHANNELS }, (_, index) => index)
  appendFileSync(
    path,
    `<tv>\n${channels.map((id) => `<channel id="${id}"><display-name>Channel ${id}</display-name></channel>\n`).join('')}`,
  )
  for (let hour = 0; statSync(path).size < 200 * MEGABYTE; hour++) {
    const programme = (id: number): string =>
      `<programme start="${stamp(hour)}" stop="${stamp(hour + 1)}" channel="${id}">\n  <title lang="en">${words(random, 3)}</title>\n` +
      `  <sub-title lang="en">${words(random, 4)}</sub-title>\n  <desc lang="en">${words(random, 45)}</desc>\n` +
      `  <credits>\n    <director>${words(random, 2)}</director>\n    <actor>${words(random, 2)}</actor>\n  </credits>\n` +
      `  <category lang="en">Drama</category>\n  <episode-num system="xmltv_ns">1.${hour}.</episode-num>\n</programme>\n`
    appendFileSync(path, channels.map(programme).join(''))
  }
  appendFileSync(path, '</tv>\n')

  for (const matched of [100, CHANNELS]) {
    const { seconds, megabytes } = timeProcess(process.execPath, [
      join(import.meta.dirname, 'xmltv-import.mjs'),
      path,
      `${matched}`,
    ])
    report(`200 MB, ${matched} of its ${CHANNELS} channels received: time`, seconds, 's')
    report(`200 MB, ${matched} of its ${CHANNELS} channels received: peak memory`, megabytes, 'MB', { atMost: 300 })
  }
}
