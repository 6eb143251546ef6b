import type { RulePreview } from '@shared/contract/schedule'
import { message } from '@shared/messages'
import type { RuleDraft } from '@shared/rule'
import { episodeOf } from './episodes'
import type { Situation } from './refresh-bookings'
import { KnownEpisodes } from './repeats'
import { checkRule, matchRule, prepareMatches, timerStarts } from './rule-matching'

const SHOWN = 100

export async function previewRule(rule: RuleDraft, { listings, history, now }: Situation): Promise<RulePreview> {
  checkRule(rule)
  if (rule.kind === 'timer') {
    const { channelId, name: title, duration } = rule
    const channelName = listings.channel(channelId)?.name ?? ''
    const starts = timerStarts(rule, now)
    const matches = starts.map((start) => ({
      channelId,
      channelName,
      title,
      summary: '',
      start,
      duration,
      repeat: false,
    }))
    return { total: matches.length, matches }
  }

  await prepareMatches([rule], listings)
  const airings = matchRule(rule, listings, now)
  const known = new KnownEpisodes(history)
  const matches = airings.slice(0, SHOWN).map(({ channel, event }) => {
    const { title, summary, start, duration } = event
    const episode = episodeOf(event, listings.events(channel.id))
    const repeat = known.reasonToSkip(episode) !== null
    known.add(
      episode,
      message('plan.bookedElsewhere', { channel: channel.name, time: { instant: start, show: 'date' } }),
    )
    return { channelId: channel.id, channelName: channel.name, title, summary, start, duration, repeat }
  })
  return { total: airings.length, matches }
}
