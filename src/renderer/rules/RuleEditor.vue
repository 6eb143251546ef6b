<script setup lang="ts">
import { computed, ref } from 'vue'
import type { Rule, RuleDraft } from '@shared/rule'
import { useChannels } from '../channels/store'
import { t } from '../i18n'
import ChipGroup from '../ui/ChipGroup.vue'
import FormDialog from '../ui/FormDialog.vue'
import FormField from '../ui/FormField.vue'
import UiSwitch from '../ui/UiSwitch.vue'
import { newRule, RULE_KINDS, suggestedName } from './drafts'
import ChannelChoice from './fields/ChannelChoice.vue'
import CommonFields from './fields/CommonFields.vue'
import KeywordFields from './fields/KeywordFields.vue'
import SeriesFields from './fields/SeriesFields.vue'
import TimerFields from './fields/TimerFields.vue'
import RulePreview from './RulePreview.vue'
import { useRules } from './store'

const { rule = undefined } = defineProps<{ rule?: Rule }>()
const channels = useChannels()
const rules = useRules()

function draftOf(saved: Rule): RuleDraft {
  const copy: RuleDraft & { id?: string } = structuredClone(saved)
  delete copy.id
  return copy
}

const draft = ref<RuleDraft>(rule ? draftOf(rule) : newRule('keyword'))
const kind = computed({
  get: () => draft.value.kind,
  set(next) {
    const { name, enabled, priority, margins, keepLast, autoExport } = draft.value
    draft.value = { ...newRule(next), name, enabled, priority, margins, keepLast, autoExport }
  },
})
</script>

<template>
  <FormDialog
    wide
    :title="t(rule ? 'rules.edit' : 'rules.new')"
    :submit-label="t('rules.save')"
    :action="() => rules.save(rule?.id ?? null, draft)"
  >
    <div class="editor">
      <div class="stack">
        <ChipGroup
          v-if="!rule"
          v-model="kind"
          :label="t('rules.kind.label')"
          :options="RULE_KINDS.map((value) => ({ value, label: t(`rules.kind.${value}`) }))"
        />
        <SeriesFields v-if="draft.kind === 'series'" v-model="draft" />
        <KeywordFields v-else-if="draft.kind === 'keyword'" v-model="draft" />
        <TimerFields v-else v-model="draft" />
        <template v-if="draft.kind !== 'timer'">
          <ChannelChoice v-model="draft.channelIds" />
          <UiSwitch v-model="draft.skipRecorded" :label="t('rules.field.skipRecorded')" />
        </template>
        <CommonFields v-model="draft" />
        <FormField v-slot="{ control }" :label="t('rules.field.name')">
          <input
            v-model="draft.name"
            v-bind="control"
            maxlength="300"
            :placeholder="suggestedName(draft, channels.nameOf)"
          />
        </FormField>
        <UiSwitch v-model="draft.enabled" :label="t('rules.field.enabled')" />
      </div>
      <RulePreview class="preview" :draft />
    </div>
  </FormDialog>
</template>

<style scoped>
.editor {
  display: grid;
  grid-template-columns: minmax(0, 6fr) minmax(0, 5fr);
  align-items: start;
  gap: 1.5rem;
}
.preview {
  position: sticky;
  top: 0;
  height: min(48rem, 100dvh - 10.5rem);
}
@media (max-width: 760px) {
  .editor {
    grid-template-columns: minmax(0, 1fr);
  }
  .preview {
    height: 20rem;
  }
}
</style>
