<script setup lang="ts">
import type { SourceConfig } from '@shared/source'
import { call } from '../engine/bridge'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import { useConfirmation } from '../ui/confirmation'
import UiButton from '../ui/UiButton.vue'
import UiNote from '../ui/UiNote.vue'
import AddSourceForm from './AddSourceForm.vue'

const { topics } = useEngine()
const confirmation = useConfirmation()

async function remove({ id, name }: SourceConfig): Promise<void> {
  const confirmed = await confirmation.ask({
    title: t('settings.source.removeQuestion.title', { name }),
    body: t('settings.source.removeQuestion.body'),
    confirmLabel: t('settings.source.remove'),
  })
  if (confirmed) await call('sources.remove', { id })
}
</script>

<template>
  <div class="card divided">
    <UiNote v-if="topics.sources.length === 0" :text="t('settings.source.demo')" />
    <article v-for="source in topics.sources" :key="source.id" class="cluster" :aria-label="source.name">
      <div class="grow">
        <h3>{{ source.name }}</h3>
        <p class="soft">
          {{ t('settings.source.tuners', { count: source.tunerCount }) }}
        </p>
      </div>
      <UiButton :label="t('settings.source.remove')" :action="() => remove(source)" />
    </article>
    <AddSourceForm />
  </div>
</template>
