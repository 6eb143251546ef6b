import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import type { PlannedBooking } from '@shared/booking'
import type { Channel } from '@shared/channel'
import type { RequestInput } from '@shared/contract'
import type { BookingResult } from '@shared/contract/schedule'
import { eventSpan, type TimedEvent } from '@shared/event'
import { call } from '../engine/bridge'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import { useNavigation } from '../shell/navigation'
import { useClock } from '../time/clock'
import { useConfirmation } from '../ui/confirmation'
import { titleOf } from '../ui/title'
import { useToasts, type Toast } from '../ui/toasts'
import { BookingIndex } from './marks'

/** Makes and changes bookings, and tells the user at once what the planner made of it. */
export const useBookings = defineStore('bookings', () => {
  const { topics } = useEngine()
  const clock = useClock()
  const confirmation = useConfirmation()
  const navigation = useNavigation()
  const toasts = useToasts()

  const index = computed(() => new BookingIndex(topics.bookings))
  const conflicts = computed(() => topics.bookings.filter(({ placement }) => placement.outcome === 'conflict'))
  /** A result that needs the user's attention. */
  const outcome = shallowRef<BookingResult | null>(null)

  const showIn = (view: 'recordings' | 'schedule'): Toast['action'] =>
    navigation.current === view ? undefined : { label: t('bookings.show'), run: () => navigation.go(view) }

  function tell(result: BookingResult): void {
    const { booking, affected } = result
    outcome.value = booking.placement.outcome !== 'whole' || affected.length > 0 ? result : null
    if (outcome.value) return
    const text = t(booking.activity === 'recording' ? 'bookings.started' : 'bookings.booked', {
      title: titleOf(booking),
    })
    toasts.show({ tone: 'good', text, about: booking.title, action: showIn('recordings') })
  }

  /** True unless it is scrambled and the user thinks better of it. */
  async function acceptScrambling(channel: Channel, event?: TimedEvent): Promise<boolean> {
    if (!channel.scrambled && !event?.scrambled) return true
    return confirmation.ask({
      title: t('bookings.scrambled.title'),
      body: t('bookings.scrambled.body', { channel: channel.name }),
      confirmLabel: t('bookings.recordAnyway'),
    })
  }

  /** A rule's reply says nothing of the plan, so the conflicts are compared before and after. */
  async function warnOfNewConflicts<Result>(change: () => Promise<Result>): Promise<Result> {
    const known = new Set(conflicts.value.map(({ id }) => id))
    const result = await change()
    const count = conflicts.value.filter(({ id }) => !known.has(id)).length
    if (count > 0) {
      toasts.show({ tone: 'warning', text: t('bookings.newConflicts', { count }), action: showIn('schedule') })
    }
    return result
  }

  function episodesOf(ruleId: string): PlannedBooking[] {
    return topics.bookings.filter((booking) => booking.ruleId === ruleId && booking.placement.tunerId !== null)
  }

  async function recordEvent(channel: Channel, event: TimedEvent): Promise<void> {
    if (!(await acceptScrambling(channel, event))) return
    tell(await call('bookings.addEvent', { channelId: channel.id, eventId: event.eventId, start: event.start }))
  }

  async function recordSeries(channel: Channel, event: TimedEvent): Promise<void> {
    if (!(await acceptScrambling(channel, event))) return
    const { eventId, start } = event
    const rule = await warnOfNewConflicts(() => call('rules.addSeries', { channelId: channel.id, eventId, start }))
    const text = t('bookings.seriesBooked', { title: rule.name, count: episodesOf(rule.id).length })
    toasts.show({ tone: 'good', text, action: showIn('recordings') })
  }

  async function recordNow(channel: Channel, event?: TimedEvent): Promise<void> {
    if (await acceptScrambling(channel, event)) tell(await call('bookings.recordNow', { channelId: channel.id }))
  }

  async function addTimer(timer: RequestInput<'bookings.addTimer'>): Promise<void> {
    tell(await call('bookings.addTimer', timer))
  }

  async function update(change: RequestInput<'bookings.update'>): Promise<void> {
    tell(await call('bookings.update', change))
  }

  async function recordAnyway({ id }: PlannedBooking): Promise<void> {
    tell(await call('bookings.recordAnyway', { id }))
  }

  async function stop(id: string, title: string): Promise<void> {
    const confirmed = await confirmation.ask({
      title: t('bookings.stopQuestion.title'),
      body: t('bookings.stopQuestion.body', { title }),
      confirmLabel: t('bookings.stop'),
    })
    if (confirmed) await call('bookings.cancel', { id })
  }

  async function cancel(booking: PlannedBooking): Promise<void> {
    if (booking.activity === 'recording') return stop(booking.id, titleOf(booking))
    await call('bookings.cancel', { id: booking.id })
    toasts.show({ tone: 'neutral', text: t('bookings.cancelled', { title: titleOf(booking) }) })
  }

  /** A capture's programmes can be recorded at any time. */
  function hasEnded(event: TimedEvent): boolean {
    return topics.workspace.kind !== 'capture' && eventSpan(event).to <= clock.now
  }

  /** Books the programme, or takes back its booking. */
  function toggle(channel: Channel, event: TimedEvent): Promise<void> {
    const found = index.value.find(channel.id, event)
    if (!found) return recordEvent(channel, event)
    return found.mark === 'skipped' ? recordAnyway(found.booking) : cancel(found.booking)
  }

  return {
    hasEnded,
    toggle,
    index,
    conflicts,
    outcome,
    acceptScrambling,
    warnOfNewConflicts,
    episodesOf,
    recordEvent,
    recordSeries,
    recordNow,
    addTimer,
    update,
    recordAnyway,
    stop,
    cancel,
  }
})
