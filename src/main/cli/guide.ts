import { serviceKey } from '@shared/service'
import { Option, type Command } from 'commander'
import type { Survey } from '../engine/offline/survey'
import { surveyAddress, surveyCapture } from '../engine/offline/survey-source'
import { parseSeconds } from './arguments'
import { addDecodingOptions, decodingFrom, type DecodingArguments } from './decoding-options'
import { interruptSignal } from './interrupt'
import { printLine, tellAtEnd } from './output'
import { captureNamed, isAddress, SOURCE_HELP } from './source'

interface GuideOptions extends DecodingArguments {
  format: 'json' | 'xmltv'
  duration?: number
}

function toJson(survey: Survey): string {
  const known = survey.services()
  const services = known.map(({ service, ...facts }) => ({ ...service, ...facts }))
  const events = known.flatMap(({ service }) =>
    survey.guide.events(serviceKey(service)).map((event) => {
      const start = event.start === null ? null : new Date(event.start).toISOString()
      // Several times faster than spreading two objects.
      return Object.assign({}, service, event, { start })
    }),
  )
  return JSON.stringify({ services, events })
}

async function toXmltv(survey: Survey): Promise<string> {
  const listings = survey.services().map((info) => ({ ...info, events: survey.guide.events(serviceKey(info.service)) }))
  return (await import('../guide/xmltv/write')).toXmltv(listings)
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
      for (const note of [survey.damage(source), ...missingTables()]) tellAtEnd(note)
      printLine(format === 'xmltv' ? await toXmltv(survey) : toJson(survey))
    })
}
