<script setup lang="ts">
import { Download } from '@lucide/vue'
import { computed } from 'vue'
import type { LineupEntry } from '@shared/channel'
import { message } from '@shared/messages'
import { call } from '../../engine/bridge'
import { useEngine } from '../../engine/store'
import { t } from '../../i18n'
import { say } from '../../i18n/say'
import { useConfirmation } from '../../ui/confirmation'
import { useToasts } from '../../ui/toasts'
import UiButton from '../../ui/UiButton.vue'

const EXPORT_NAME = 'channels.m3u'

/** Those that the search and the filter leave. */
const { entries } = defineProps<{ entries: readonly LineupEntry[] }>()

const { topics } = useEngine()
const confirmation = useConfirmation()
const toasts = useToasts()

const all = computed(() => topics.lineup.entries)
const regions = computed(() => [...new Set(all.value.flatMap(({ region }) => region ?? []))].sort())
const lostCount = computed(() => all.value.filter(({ status }) => status === 'gone' || status === 'unreachable').length)
const region = computed({
  get: () => (regions.value.includes(topics.lineup.region ?? '') ? topics.lineup.region : null),
  set: (chosen) => void toasts.attempt(() => call('channels.preferRegion', { region: chosen })),
})

async function setHidden(hidden: boolean): Promise<void> {
  const ids = entries.filter((entry) => Boolean(entry.hidden) !== hidden).map(({ id }) => id)
  await call('channels.mark', { ids, hidden })
  toasts.show({
    tone: 'good',
    text: t(hidden ? 'channels.edit.nowHidden' : 'channels.edit.nowShown', { count: ids.length }),
    action: { label: t('channels.edit.undo'), run: () => call('channels.mark', { ids, hidden: !hidden }) },
  })
}

async function afterAsking(request: 'restoreNumbering' | 'deleteLost'): Promise<void> {
  const count = lostCount.value
  const confirmed = await confirmation.ask({
    title: t(`channels.edit.${request}.question`),
    body: t(`channels.edit.${request}.body`),
    confirmLabel: t(`channels.edit.${request}.label`, { count }),
  })
  if (confirmed) await call(`channels.${request}`, {})
}

async function exportList(): Promise<void> {
  const { text, leftOut } = await call('channels.exportM3u', {})
  const href = URL.createObjectURL(new Blob([text], { type: 'audio/x-mpegurl' }))
  Object.assign(document.createElement('a'), { href, download: EXPORT_NAME }).click()
  URL.revokeObjectURL(href)
  if (leftOut > 0) toasts.show({ tone: 'warning', text: say(message('lineup.notExported', { count: leftOut })) })
}
</script>

<template>
  <div class="tools cluster">
    <p class="count soft" role="status">{{ t('channels.edit.count', { count: entries.length }) }}</p>
    <select v-if="regions.length > 1" v-model="region" :aria-label="t('channels.edit.region')">
      <option :value="null">{{ t('channels.edit.anyRegion') }}</option>
      <option v-for="name in regions" :key="name" :value="name">{{ name }}</option>
    </select>
    <UiButton variant="quiet" :label="t('channels.edit.hideAll')" :action="() => setHidden(true)" />
    <UiButton variant="quiet" :label="t('channels.edit.showAll')" :action="() => setHidden(false)" />
    <UiButton
      v-if="lostCount > 0"
      variant="quiet"
      :label="t('channels.edit.deleteLost.label', { count: lostCount })"
      :action="() => afterAsking('deleteLost')"
    />
    <UiButton
      variant="quiet"
      :label="t('channels.edit.restoreNumbering.label')"
      :action="() => afterAsking('restoreNumbering')"
    />
    <UiButton
      v-if="topics.sources.length > 0"
      :icon="Download"
      :label="t('channels.edit.export')"
      :action="exportList"
    />
  </div>
</template>

<style scoped>
.tools {
  padding: 0.5rem var(--gutter);
  border-bottom: 1px solid var(--line);
}
.count {
  margin-right: auto;
}
.tools select {
  width: auto;
}
</style>
