<script setup lang="ts">
import { useLocalStorage } from '@vueuse/core'
import type { ExportOrder } from '@shared/export-job'
import { markedParts, totalLength } from '@shared/marks'
import type { Recording } from '@shared/recording'
import { call } from '../../engine/bridge'
import { t } from '../../i18n'
import { formatDuration } from '../../time/format'
import FormDialog from '../../ui/FormDialog.vue'
import { titleOf } from '../../ui/title'
import { useToasts } from '../../ui/toasts'
import ExportOptions from './ExportOptions.vue'

const { recordings } = defineProps<{ recordings: Recording[] }>()
const toasts = useToasts()

const order = useLocalStorage<ExportOrder>('export.v1.order', { preset: 'mp4', nfo: false })
const subject = { count: recordings.length, title: titleOf(recordings[0]!) }

async function start(): Promise<void> {
  await call('exports.start', { ...order.value, recordingIds: recordings.map(({ id }) => id) })
  toasts.show({ tone: 'accent', text: t('recordings.export.added', subject) })
}
</script>

<template>
  <FormDialog
    :title="t('recordings.export.title', subject)"
    :submit-label="t('recordings.export.submit')"
    :action="start"
  >
    <p class="soft">
      {{ t('recordings.export.what', { duration: formatDuration(totalLength(recordings.flatMap(markedParts))) }) }}
    </p>
    <ExportOptions v-model="order" />
  </FormDialog>
</template>
