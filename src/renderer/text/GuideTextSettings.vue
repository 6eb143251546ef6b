<script setup lang="ts">
import { computed } from 'vue'
import { STANDARD_CHOICES, type StandardChoice } from '@shared/standard'
import type { TextSettings } from '@shared/text-settings'
import { call } from '../engine/bridge'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import FormField from '../ui/FormField.vue'
import { useToasts } from '../ui/toasts'
import CharsetRules from './CharsetRules.vue'
import CompressionTables from './CompressionTables.vue'
import { countryChoices, languageChoices } from './names'

const { topics } = useEngine()
const toasts = useToasts()
const languages = computed(() => languageChoices(topics.text.languages))
const countries = countryChoices()

const chosen = (event: Event): string => (event.target as HTMLSelectElement).value

function update(change: Partial<TextSettings>): Promise<void> {
  return toasts.attempt(() => call('text.update', change))
}

function setLanguage(place: number, language: string): Promise<void> {
  const list = Object.assign([...topics.text.languages], { [place]: language })
  return update({ languages: [...new Set(list.filter(Boolean))] })
}

function setStandard(sourceId: string, standard: string): Promise<void> {
  return update({ standards: { ...topics.text.standards, [sourceId]: standard as StandardChoice } })
}
</script>

<template>
  <div class="card divided">
    <div class="stack tight">
      <div class="columns">
        <FormField
          v-for="(name, place) in ['first', 'second'] as const"
          :key="name"
          v-slot="{ control }"
          :label="t(`text.language.${name}`)"
        >
          <select
            v-bind="control"
            :value="topics.text.languages[place] ?? ''"
            :disabled="place > topics.text.languages.length"
            @change="setLanguage(place, chosen($event))"
          >
            <option value="">{{ t('text.language.none') }}</option>
            <option v-for="{ value, label } in languages" :key="value" :value>{{ label }}</option>
          </select>
        </FormField>
        <FormField v-slot="{ control }" :label="t('text.country.label')">
          <select
            v-bind="control"
            :value="topics.text.country ?? ''"
            @change="update({ country: chosen($event) || null })"
          >
            <option value="">{{ t('text.country.none') }}</option>
            <option v-for="{ value, label } in countries" :key="value" :value>{{ label }}</option>
          </select>
        </FormField>
      </div>
      <p class="soft">{{ t('text.language.hint') }}</p>
    </div>
    <CharsetRules />
    <CompressionTables />
    <div v-if="topics.sources.length > 0" class="columns">
      <FormField
        v-for="{ id, name } in topics.sources"
        :key="id"
        v-slot="{ control }"
        :label="t('text.standard.label', { source: name })"
      >
        <select v-bind="control" :value="topics.text.standards[id] ?? 'auto'" @change="setStandard(id, chosen($event))">
          <option v-for="value in STANDARD_CHOICES" :key="value" :value>
            {{ t(`text.standard.${value === 'isdb-tb' ? 'isdbTb' : value}`) }}
          </option>
        </select>
      </FormField>
    </div>
  </div>
</template>
