<script setup lang="ts">
import { watchDebounced } from '@vueuse/core'
import { computed, shallowRef } from 'vue'
import type { RulePreview } from '@shared/contract/schedule'
import { eventSpan } from '@shared/event'
import type { RuleDraft } from '@shared/rule'
import { call } from '../engine/bridge'
import { errorText } from '../engine/error-text'
import { t } from '../i18n'
import { useClock } from '../time/clock'
import { formatDayAndRange } from '../time/format'
import { titleOf } from '../ui/title'
import UiBadge from '../ui/UiBadge.vue'
import UiNote from '../ui/UiNote.vue'
import { whatIsMissing } from './drafts'
import { useRules } from './store'

const { draft } = defineProps<{ draft: RuleDraft }>()
const clock = useClock()
const rules = useRules()

const missing = computed(() => whatIsMissing(draft))
const answer = shallowRef<{ preview?: RulePreview; error?: string }>({})
const preview = computed(() => (missing.value ? undefined : answer.value.preview))
let asked = 0

async function refresh(): Promise<void> {
  const turn = ++asked
  const next = missing.value
    ? {}
    : await call('rules.preview', { rule: { ...rules.named(draft), enabled: true } }).then(
        (preview) => ({ preview }),
        (error: unknown) => ({ error: errorText(error) }),
      )
  if (turn === asked) answer.value = next
}

watchDebounced(() => draft, refresh, { deep: true, immediate: true, debounce: 200 })
</script>

<template>
  <section class="preview stack tight" tabindex="0" :aria-label="t('rules.preview.title')">
    <h3 aria-live="polite">
      {{ preview ? t('rules.preview.total', { count: preview.total }) : t('rules.preview.title') }}
    </h3>
    <p v-if="missing" class="soft">{{ missing }}</p>
    <UiNote v-else-if="answer.error" role="alert" tone="danger" :text="answer.error" />
    <template v-if="preview">
      <ul>
        <li v-for="(match, index) in preview.matches" :key="index">
          <div class="cluster">
            <span class="label one-line">{{ titleOf(match) }}</span>
            <UiBadge v-if="match.repeat" :label="t('rules.preview.repeat')" />
          </div>
          <p class="soft">{{ formatDayAndRange(eventSpan(match), clock.minute) }} · {{ match.channelName }}</p>
          <p class="soft one-line">{{ match.summary }}</p>
        </li>
      </ul>
      <p v-if="preview.total > preview.matches.length" class="soft">
        {{ t('rules.preview.firstOnly', { count: preview.matches.length }) }}
      </p>
    </template>
  </section>
</template>

<style scoped>
.preview {
  padding: 0.875rem 1rem;
  overflow-y: auto;
  border: 1px solid var(--line);
  border-radius: var(--radius-lg);
  background: var(--canvas);
}
li {
  padding: 0.5rem 0;
  border-top: 1px solid var(--line);
}
</style>
