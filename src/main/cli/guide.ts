import { serviceKey } from '@shared/service'
import { Option, type Command } from 'commander'
import type { Survey } from '../engine/offline/survey'
import { surveyAddress, surveyCapture } from '../engine/offline/survey-source'
import { toXmltv } from '../guide/xmltv/write'
import { parseSeconds } from './arguments'
import { addDecodingOptions, decodingFrom, type DecodingArguments } from './decoding-options'
import { interruptSignal } from './interrupt'
import { captureNamed, isAddress, SOURCE_HELP, tell } from './source'

interface GuideOptions extends DecodingArguments {
  format: 'json' | 'xmltv'
  duration?: number
}

function toJson(survey: Survey): string {
  const known = survey.services()
  const services = known.map(({ service, ...facts }) => ({ ...service, ...facts }))
  const events = known.flatMap(({ service }) =>
    survey.guide.events(serviceKey(service)).map((event) => ({
      ...service,
      ...event,
      start: event.start === null ? null : new Date(event.start).toISOString(),
    })),
  )
  return JSON.stringify({ services, events })
}

export function addGuideCommand(program: Command): void {
  addDecodingOptions(program.command('guide'))
    .description('print the services and events of a source')
    .argument('<source>', SOURCE_HELP)
    .addOption(new Option('--format <format>').choices(['json', 'xmltv']).default('json'))
    .option('--duration <seconds>', 'read no more than this', parseSeconds)
    .action(async (source: string, { format, duration, ...given }: GuideOptions) => {
      const { decoding, missingTables } = await decodingFrom(given)
      const options = { decoding, duration, abort: interruptSignal() }
      const survey = await (isAddress(source)
        ? surveyAddress(source, options)
        : surveyCapture(await captureNamed(source), options))
      for (const note of [survey.damage(source), ...missingTables()]) tell(note)
      const listings = survey
        .services()
        .map((info) => ({ ...info, events: survey.guide.events(serviceKey(info.service)) }))
      process.stdout.write(`${format === 'xmltv' ? toXmltv(listings) : toJson(survey)}\n`)
    })
}
