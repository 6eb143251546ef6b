import { importXmltv } from '@main/guide/xmltv/import'

const [path, count] = process.argv.slice(2)
const channels = Array.from({ length: Number(count) }, (_, serviceId) => ({
  id: `${serviceId}`,
  name: `Channel ${serviceId}`,
  number: null,
  minorNumber: null,
  service: { originalNetworkId: 1, transportStreamId: 1, serviceId },
}))
const { events } = await importXmltv(path!, {
  channels,
  chosen: {},
  now: Date.now(),
  languages: [],
  abort: new AbortController().signal,
})
if (events.size !== channels.length) throw new Error(`Only ${events.size} channels were matched.`)
