<script setup lang="ts">
import { AlarmClock, Pencil, Repeat, Search, Trash2 } from '@lucide/vue'
import type { Rule } from '@shared/rule'
import { useBookings } from '../bookings/store'
import { useChannels } from '../channels/store'
import { t } from '../i18n'
import UiBadge from '../ui/UiBadge.vue'
import UiButton from '../ui/UiButton.vue'
import UiSwitch from '../ui/UiSwitch.vue'
import { describeRule } from './describe'
import { useRules } from './store'

defineProps<{ rule: Rule }>()
const emit = defineEmits<{ edit: [] }>()

const ICONS = { series: Repeat, keyword: Search, timer: AlarmClock }

const bookings = useBookings()
const channels = useChannels()
const rules = useRules()
</script>

<template>
  <article class="rule cluster" :aria-label="rule.name">
    <UiSwitch
      hide-label
      :label="t('rules.enable', { name: rule.name })"
      :model-value="rule.enabled"
      @update:model-value="rules.setEnabled(rule, $event)"
    />
    <div class="grow">
      <div class="cluster">
        <h2 class="one-line">{{ rule.name }}</h2>
        <UiBadge :icon="ICONS[rule.kind]" :label="t(`rules.kind.${rule.kind}`)" />
      </div>
      <p class="soft">{{ describeRule(rule, channels.nameOf) }}</p>
    </div>
    <div class="cluster">
      <span class="soft">
        {{ rule.enabled ? t('rules.booked', { count: bookings.episodesOf(rule.id).length }) : t('rules.off') }}
      </span>
      <UiButton variant="quiet" icon-only :icon="Pencil" :label="t('ui.edit')" @click="emit('edit')" />
      <UiButton variant="quiet" icon-only :icon="Trash2" :label="t('ui.delete')" :action="() => rules.remove(rule)" />
    </div>
  </article>
</template>

<style scoped>
.rule {
  justify-content: flex-end;
  gap: 0.25rem 1rem;
}
h2 {
  font-size: inherit;
}
</style>
