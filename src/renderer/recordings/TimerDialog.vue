<script setup lang="ts">
import { computed, reactive } from 'vue'
import { HOUR, MINUTE } from '@shared/time'
import { useBookings } from '../bookings/store'
import ChannelSelect from '../channels/ChannelSelect.vue'
import { useChannels } from '../channels/store'
import { InputError } from '../engine/error-text'
import { t } from '../i18n'
import { EVERY_DAY, newRule } from '../rules/drafts'
import { useRules } from '../rules/store'
import { useClock } from '../time/clock'
import { formatDuration } from '../time/format'
import { fromDateValue, toDateValue } from '../time/input-values'
import { minuteOfDay } from '../time/local-days'
import ChipGroup from '../ui/ChipGroup.vue'
import FormDialog from '../ui/FormDialog.vue'
import FormField from '../ui/FormField.vue'
import TimeField from '../ui/TimeField.vue'
import WeekdayField from '../ui/WeekdayField.vue'
import { singleTimer, wallClockLength } from './timer-times'

const REPEATS = ['once', 'daily', 'weekly'] as const

const bookings = useBookings()
const channels = useChannels()
const rules = useRules()
const soon = Math.ceil(useClock().now / (15 * MINUTE)) * 15 * MINUTE

const form = reactive({
  channelId: '',
  name: '',
  repeat: 'once' as (typeof REPEATS)[number],
  date: toDateValue(soon),
  weekdays: [1, 2, 3, 4, 5],
  start: minuteOfDay(soon),
  end: minuteOfDay(soon + HOUR),
})

const once = computed(() => singleTimer(fromDateValue(form.date), form.start, form.end))
const duration = computed(() => (form.repeat === 'once' ? once.value.duration : wallClockLength(form.start, form.end)))

async function add(): Promise<boolean> {
  const channel = channels.byId.get(form.channelId)
  if (!channel) throw new InputError(t('channels.choose'))
  if (form.start === form.end) throw new InputError(t('recordings.timer.sameTimes'))
  if (!(await bookings.acceptScrambling(channel))) return false

  const name = form.name.trim() || channel.name
  if (form.repeat === 'once') await bookings.addTimer({ channelId: channel.id, title: name, ...once.value })
  else {
    const weekdays = form.repeat === 'daily' ? EVERY_DAY : form.weekdays
    const timer = { name, channelId: channel.id, weekdays, time: form.start, duration: duration.value }
    await rules.save(null, { ...newRule('timer'), ...timer })
  }
  return true
}
</script>

<template>
  <FormDialog :title="t('recordings.timer.new')" :submit-label="t('recordings.timer.add')" :action="add">
    <ChannelSelect v-model="form.channelId" />
    <FormField v-slot="{ control }" :label="t('recordings.timer.name')" :hint="t('recordings.timer.nameHint')">
      <input v-model="form.name" v-bind="control" maxlength="300" />
    </FormField>
    <ChipGroup
      v-model="form.repeat"
      :label="t('recordings.timer.repeat')"
      :options="REPEATS.map((value) => ({ value, label: t(`recordings.timer.${value}`) }))"
    />
    <WeekdayField v-if="form.repeat === 'weekly'" v-model="form.weekdays" />
    <FormField v-if="form.repeat === 'once'" v-slot="{ control }" :label="t('recordings.timer.date')">
      <input v-model="form.date" v-bind="control" type="date" max="9999-12-31" required />
    </FormField>
    <div class="columns">
      <TimeField v-model="form.start" :label="t('recordings.timer.start')" />
      <TimeField v-model="form.end" :label="t('recordings.timer.end')" />
    </div>
    <p v-if="duration > 0 && form.start !== form.end" class="soft">
      {{ t('recordings.timer.length', { duration: formatDuration(duration) }) }}
    </p>
  </FormDialog>
</template>
