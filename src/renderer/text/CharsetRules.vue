<script setup lang="ts">
import { Pencil, Trash2 } from '@lucide/vue'
import { computed, shallowRef } from 'vue'
import { scopeKey, type CharsetRule } from '@shared/text-settings'
import { call } from '../engine/bridge'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import UiButton from '../ui/UiButton.vue'
import CharsetDialog from './CharsetDialog.vue'
import { charsetName, scopeName } from './names'

const { topics } = useEngine()
const editing = shallowRef<{ rule?: CharsetRule } | null>(null)
const rules = computed(() =>
  topics.text.charsetRules.map((rule) => ({ rule, scope: scopeName(rule.scope, topics.channels, topics.sources) })),
)

function remove(rule: CharsetRule): Promise<void> {
  return call('text.update', { charsetRules: topics.text.charsetRules.filter((other) => other !== rule) })
}
</script>

<template>
  <div class="stack tight">
    <h3 class="label">{{ t('text.rules.title') }}</h3>
    <p class="soft">{{ t('text.rules.hint') }}</p>
    <ul v-if="rules.length > 0" class="stack tight">
      <li v-for="{ rule, scope } in rules" :key="scopeKey(rule.scope)" class="cluster">
        <div class="grow">
          <p>{{ scope }}</p>
          <p class="soft">{{ t(`text.rules.${rule.mode}`, { charset: charsetName(rule.charset) }) }}</p>
        </div>
        <UiButton
          variant="quiet"
          icon-only
          :icon="Pencil"
          :label="t('text.rules.change', { scope })"
          @click="editing = { rule }"
        />
        <UiButton
          variant="quiet"
          icon-only
          :icon="Trash2"
          :label="t('text.rules.remove', { scope })"
          :action="() => remove(rule)"
        />
      </li>
    </ul>
    <div><UiButton :label="t('text.rules.add')" @click="editing = {}" /></div>
    <CharsetDialog v-if="editing" :rule="editing.rule" @close="editing = null" />
  </div>
</template>
