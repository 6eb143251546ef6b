import { serviceKey } from '@shared/service'
import { STANDARD_CHOICES, type StandardChoice } from '@shared/standard'
import { Option, type Command } from 'commander'
import type { Survey } from '../engine/offline/survey'
import { surveyAddress, surveyCapture } from '../engine/offline/survey-source'
import { toXmltv } from '../guide/xmltv'
import { resolveCharset } from '../si/text/dvb-text'
import { isAddress } from '../sources/address'
import { parseSeconds } from './arguments'
import { interruptSignal } from './interrupt'
import { captureNamed, SOURCE_HELP, tell } from './source'

interface GuideOptions {
  format: 'json' | 'xmltv'
  standard: StandardChoice
  charset?: string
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
  program
    .command('guide')
    .description('print the services and events of a source')
    .argument('<source>', SOURCE_HELP)
    .addOption(new Option('--format <format>').choices(['json', 'xmltv']).default('json'))
    .addOption(new Option('--standard <standard>').choices(STANDARD_CHOICES).default('auto'))
    .option('--charset <name>', 'the character set of text that names none')
    .option('--duration <seconds>', 'read no more than this', parseSeconds)
    .action(async (source: string, { format, standard, charset, duration }: GuideOptions) => {
      const text = charset ? { assume: resolveCharset(charset) } : {}
      const options = { decoding: { standard, textPolicy: () => text }, duration, abort: interruptSignal() }
      const survey = await (isAddress(source)
        ? surveyAddress(source, options)
        : surveyCapture(captureNamed(source), options))
      tell(survey.damage(source))
      const listings = survey
        .services()
        .map((info) => ({ ...info, events: survey.guide.events(serviceKey(info.service)) }))
      process.stdout.write(`${format === 'xmltv' ? toXmltv(listings) : toJson(survey)}\n`)
    })
}
