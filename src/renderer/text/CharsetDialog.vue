<script setup lang="ts">
import { computed, ref } from 'vue'
import { CHARSETS, scopeKey, withRule, type CharsetRule, type TextScope } from '@shared/text-settings'
import ChannelSelect from '../channels/ChannelSelect.vue'
import { useChannels } from '../channels/store'
import { call } from '../engine/bridge'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import ChipGroup from '../ui/ChipGroup.vue'
import FormDialog from '../ui/FormDialog.vue'
import FormField from '../ui/FormField.vue'
import CharsetPreview from './CharsetPreview.vue'
import { channelIn, charsetName } from './names'

const MODES = ['assume', 'force'] as const
type Reach = 'service' | 'multiplex' | 'source'

const { rule = undefined } = defineProps<{ rule?: CharsetRule }>()
defineEmits<{ close: [] }>()

const { topics } = useEngine()
const channels = useChannels()

function reachOf(scope: TextScope): Reach {
  return 'sourceId' in scope ? 'source' : scope.serviceId === undefined ? 'multiplex' : 'service'
}

const reaches: Reach[] = ['service', 'multiplex', ...(topics.sources.length > 0 ? (['source'] as const) : [])]
const reach = ref(rule ? reachOf(rule.scope) : 'multiplex')
const channelId = ref((rule ? channelIn(rule.scope, topics.channels) : topics.channels[0])?.id ?? '')
const sourceId = ref(rule && 'sourceId' in rule.scope ? rule.scope.sourceId : (topics.sources[0]?.id ?? ''))
const charset = ref(rule?.charset ?? 'iso-8859-15')
const mode = ref(rule?.mode ?? 'assume')

const draft = computed((): CharsetRule | null => {
  const choice = { charset: charset.value, mode: mode.value }
  if (reach.value === 'source') return { ...choice, scope: { sourceId: sourceId.value } }
  const service = channels.byId.get(channelId.value)?.service
  if (!service) return null
  return { ...choice, scope: { ...service, serviceId: reach.value === 'service' ? service.serviceId : undefined } }
})

async function save(): Promise<void> {
  const others = topics.text.charsetRules.filter(({ scope }) => !rule || scopeKey(scope) !== scopeKey(rule.scope))
  if (draft.value) await call('text.update', { charsetRules: withRule(others, draft.value) })
}
</script>

<template>
  <FormDialog
    :title="t('text.editor.title')"
    wide
    :submit-label="t('text.editor.save')"
    :action="save"
    @close="$emit('close')"
  >
    <ChipGroup
      v-model="reach"
      :label="t('text.editor.reach')"
      :options="reaches.map((value) => ({ value, label: t(`text.editor.${value}`) }))"
    />
    <div class="columns">
      <FormField v-if="reach === 'source'" v-slot="{ control }" :label="t('text.editor.sourceLabel')">
        <select v-model="sourceId" v-bind="control" required>
          <option v-for="{ id, name } in topics.sources" :key="id" :value="id">{{ name }}</option>
        </select>
      </FormField>
      <ChannelSelect v-else v-model="channelId" />
      <FormField v-slot="{ control }" :label="t('text.editor.charset')">
        <select v-model="charset" v-bind="control">
          <option v-for="value in CHARSETS" :key="value" :value>{{ charsetName(value) }}</option>
        </select>
      </FormField>
    </div>
    <ChipGroup
      v-model="mode"
      :label="t('text.editor.mode')"
      :options="MODES.map((value) => ({ value, label: t(`text.editor.${value}`) }))"
    />
    <CharsetPreview v-if="draft" :rule="draft" />
  </FormDialog>
</template>
