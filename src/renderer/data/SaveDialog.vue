<script setup lang="ts">
import type { DataItem } from '@shared/contract/data'
import { call } from '../engine/bridge'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import FormDialog from '../ui/FormDialog.vue'
import FormField from '../ui/FormField.vue'
import UiButton from '../ui/UiButton.vue'
import { useData } from './store'

defineProps<{ item: DataItem; name: string }>()
const { topics } = useEngine()
const data = useData()

async function browse(): Promise<void> {
  data.folder = (await call('host.choosePath', { what: 'folder' })) ?? data.folder
}
</script>

<template>
  <FormDialog
    :title="t('data.save.named', { name })"
    :submit-label="t('data.save.action')"
    :action="() => data.saveIn(item, data.folder)"
  >
    <FormField v-slot="{ control }" :label="t('data.save.folder')" :hint="t('data.save.folderHint')">
      <div class="cluster">
        <input v-model.trim="data.folder" v-bind="control" class="grow" maxlength="4096" spellcheck="false" required />
        <UiButton v-if="topics.host.desktop" :label="t('ui.browse')" :action="browse" />
      </div>
    </FormField>
  </FormDialog>
</template>
