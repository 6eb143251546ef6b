<script setup lang="ts">
import { shallowRef } from 'vue'
import type { JsonObject, TableGroup } from '@shared/contract/inspector'
import { call } from '../engine/bridge'
import { t } from '../i18n'
import UiButton from '../ui/UiButton.vue'
import UiNote from '../ui/UiNote.vue'
import { useTask } from '../ui/use-task'
import FieldTree from './FieldTree.vue'
import { headline } from './format'
import TreeBranch from './TreeBranch.vue'

const { targetId, table } = defineProps<{ targetId: string; table: TableGroup }>()

/** They stay as they were read, so that a tree does not change under the reader's eyes. */
const sections = shallowRef<JsonObject[]>([])
const task = useTask()

function load(from: number): Promise<void> {
  return task.run(async () => {
    const page = await call('inspector.sections', { targetId, key: table.key, from })
    sections.value = [...sections.value.slice(0, from), ...page]
  })
}

function label({ sectionNumber, version }: JsonObject): string {
  if (typeof sectionNumber !== 'number') return t('inspector.onlySection')
  return t('inspector.section', { number: sectionNumber, version: Number(version) })
}

void load(0)
</script>

<template>
  <TreeBranch
    v-for="(section, index) in sections"
    :key="index"
    :label="label(section)"
    :note="headline({ ...section, pid: '' })"
    :start-open="table.sections === 1"
  >
    <FieldTree :fields="section" />
  </TreeBranch>
  <li class="cluster">
    <UiNote v-if="task.error" role="alert" tone="danger" :text="task.error" />
    <UiButton
      v-if="sections.length > 0 && sections.length < table.sections"
      variant="quiet"
      :label="t('ui.showMore', { count: table.sections - sections.length })"
      :action="() => load(sections.length)"
    />
    <UiButton variant="quiet" :label="t('inspector.refresh')" :action="() => load(0)" />
  </li>
</template>
