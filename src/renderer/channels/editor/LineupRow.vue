<script setup lang="ts">
import { ArrowDown, ArrowUp, Eye, EyeOff, GripVertical, Star } from '@lucide/vue'
import { computed, ref } from 'vue'
import { formatChannelNumber, type ChannelStatus, type LineupEntry } from '@shared/channel'
import { call } from '../../engine/bridge'
import { InputError } from '../../engine/error-text'
import { t } from '../../i18n'
import { useToasts } from '../../ui/toasts'
import type { Tone } from '../../ui/tone'
import UiBadge from '../../ui/UiBadge.vue'
import UiButton from '../../ui/UiButton.vue'

const TONES: Record<ChannelStatus, Tone> = {
  new: 'good',
  offAir: 'neutral',
  missing: 'warning',
  unreachable: 'warning',
  gone: 'danger',
}

const { entry } = defineProps<{ entry: LineupEntry; canRise: boolean; canSink: boolean }>()
const emit = defineEmits<{ step: [by: -1 | 1] }>()
const toasts = useToasts()

/** What is being typed. Without it, any change in the list would put the stored number back. */
const draft = ref<string | null>(null)

const isGone = computed(() => entry.status === 'gone')
const details = computed(() => {
  const { kind, scrambled, region, provider, carriers, otherNames, replacedBy } = entry
  const parts = [
    replacedBy && t('channels.edit.replacedBy', { name: replacedBy }),
    kind === 'radio' && t('channels.radio'),
    scrambled && t('channels.scrambled'),
    region,
    otherNames.length > 0 && t('channels.edit.otherNames', { names: otherNames.join(', ') }),
    provider,
    carriers.join(', '),
  ]
  return parts.filter(Boolean).join(' · ')
})

function mark(marks: { favourite: boolean } | { hidden: boolean }): Promise<void> {
  return toasts.attempt(() => call('channels.mark', { ids: [entry.id], ...marks }))
}

function dropUnchanged(): void {
  if (draft.value === formatChannelNumber(entry)) draft.value = null
}

async function renumber(event: Event): Promise<void> {
  const text = (event.target as HTMLInputElement).value.trim()
  const [, major, minor] = /^0*([1-9]\d{0,3})(?:[.-](\d{1,4}))?$/.exec(text) ?? []
  const to =
    major === undefined ? null : { number: Number(major), minorNumber: minor === undefined ? null : Number(minor) }
  await toasts.attempt(() => {
    if (!to && text !== '') throw new InputError(t('channels.edit.badNumber'))
    return call('channels.renumber', { id: entry.id, to })
  })
  draft.value = null
}
</script>

<template>
  <li :aria-label="entry.name" :class="{ faint: entry.hidden || isGone }">
    <input
      class="number figures"
      inputmode="decimal"
      :aria-label="t('channels.edit.number')"
      :value="draft ?? formatChannelNumber(entry)"
      :disabled="isGone"
      @input="draft = ($event.target as HTMLInputElement).value"
      @change="renumber"
      @blur="dropUnchanged"
    />
    <div class="names" :draggable="!isGone" @dragstart="$event.dataTransfer?.setData('text/plain', entry.name)">
      <GripVertical class="grip" />
      <div class="words">
        <p class="name one-line">{{ entry.name }}</p>
        <p class="soft one-line" :title="details">{{ details }}</p>
      </div>
    </div>
    <UiBadge v-if="entry.status" :tone="TONES[entry.status]" :label="t(`channels.status.${entry.status}`)" />
    <div v-if="!isGone" class="buttons">
      <UiButton
        class="star"
        variant="quiet"
        icon-only
        :icon="Star"
        :label="t('channels.edit.favourite')"
        :aria-pressed="entry.favourite === true"
        @click="mark({ favourite: !entry.favourite })"
      />
      <UiButton
        variant="quiet"
        icon-only
        :icon="entry.hidden ? EyeOff : Eye"
        :label="t('channels.edit.hidden')"
        :aria-pressed="entry.hidden === true"
        @click="mark({ hidden: !entry.hidden })"
      />
      <UiButton
        variant="quiet"
        icon-only
        :icon="ArrowUp"
        :label="t('channels.edit.up')"
        :unavailable="!canRise"
        @click="emit('step', -1)"
      />
      <UiButton
        variant="quiet"
        icon-only
        :icon="ArrowDown"
        :label="t('channels.edit.down')"
        :unavailable="!canSink"
        @click="emit('step', 1)"
      />
    </div>
  </li>
</template>

<style scoped>
li {
  position: absolute;
  display: flex;
  align-items: center;
  gap: 0.5rem;
  width: 100%;
  padding: 0 var(--gutter);
  border-bottom: 1px solid var(--line);
}
li input.number {
  flex: none;
  width: 3.75rem;
  padding: 0;
  text-align: center;
}
.names {
  display: flex;
  flex: 1;
  align-items: center;
  gap: 0.5rem;
  min-width: 0;
  cursor: grab;
}
.grip {
  color: var(--text-soft);
}
.words {
  min-width: 0;
}
.name {
  font-weight: 600;
}
.faint .name {
  color: var(--text-soft);
  font-weight: 400;
  text-decoration: line-through;
}
.buttons {
  display: flex;
}
.star[aria-pressed='true'] :deep(svg) {
  color: var(--warning-text);
  fill: currentColor;
}
@container (max-width: 32rem) {
  .grip {
    display: none;
  }
}
</style>
