<script setup lang="ts">
import { ListChecks, Plus } from '@lucide/vue'
import { shallowRef } from 'vue'
import type { Rule } from '@shared/rule'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import EmptyState from '../ui/EmptyState.vue'
import PagedList from '../ui/PagedList.vue'
import UiButton from '../ui/UiButton.vue'
import ViewFrame from '../ui/ViewFrame.vue'
import RuleEditor from './RuleEditor.vue'
import RuleRow from './RuleRow.vue'

const { topics } = useEngine()
const editor = shallowRef<{ rule?: Rule } | null>(null)
</script>

<template>
  <ViewFrame :title="t('rules.title')">
    <template #tools>
      <UiButton variant="primary" :icon="Plus" :label="t('rules.new')" @click="editor = {}" />
    </template>
    <PagedList v-if="topics.rules.length > 0" v-slot="{ item }" :items="topics.rules" :first="100">
      <RuleRow :rule="item" @edit="editor = { rule: item }" />
    </PagedList>
    <EmptyState v-else :icon="ListChecks" :title="t('rules.empty.title')" :text="t('rules.empty.text')" />
    <RuleEditor v-if="editor" :rule="editor.rule" @close="editor = null" />
  </ViewFrame>
</template>
