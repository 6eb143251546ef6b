<script setup lang="ts">
import { computed } from 'vue'
import { isUnfinished, type ExportJob } from '@shared/export-job'
import { call } from '../../engine/bridge'
import { useEngine } from '../../engine/store'
import { t } from '../../i18n'
import PagedList from '../../ui/PagedList.vue'
import UiButton from '../../ui/UiButton.vue'
import ViewSection from '../../ui/ViewSection.vue'
import ExportStatus from './ExportStatus.vue'

const { topics } = useEngine()

const unfinished = computed(() => topics.exports.filter(isUnfinished))
const ended = computed(() => topics.exports.filter((job) => !isUnfinished(job)).reverse())

const remove = (jobs: ExportJob[]): Promise<void> => call('exports.cancel', { ids: jobs.map(({ id }) => id) })
</script>

<template>
  <ViewSection :title="t('recordings.export.list')" :count="unfinished.length">
    <PagedList v-slot="{ item }" :items="[...unfinished, ...ended]" :first="3"><ExportStatus :job="item" /></PagedList>
    <div v-if="unfinished.length > 1 || ended.length > 1" class="cluster">
      <UiButton
        v-if="unfinished.length > 1"
        :label="t('recordings.export.cancelAll')"
        :action="() => remove(unfinished)"
      />
      <UiButton v-if="ended.length > 1" :label="t('recordings.export.clear')" :action="() => remove(ended)" />
    </div>
  </ViewSection>
</template>
