<script setup lang="ts">
import { computed, ref } from 'vue'
import { foldText } from '@shared/fold-text'
import type { XmltvOutcome } from '@shared/xmltv'
import { call } from '../engine/bridge'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import PagedList from '../ui/PagedList.vue'
import { useToasts } from '../ui/toasts'

/** Stands for "match by name" in a list whose other values are the file's ids, which hold no line break. */
const AUTOMATIC = '\n'

const props = defineProps<{ outcome: XmltvOutcome }>()
const { topics } = useEngine()
const toasts = useToasts()
const query = ref('')
/** A file may offer thousands of channels, so only the list that has the focus is filled. */
const focused = ref<string | null>(null)

const channels = computed(() => topics.channels.filter(({ name }) => foldText(name).includes(foldText(query.value))))
const names = computed(() => {
  const named = props.outcome.channels.map(({ id, names: [name] }) => [id, name ?? id] as const)
  return new Map(named.sort(([, a], [, b]) => a.localeCompare(b)))
})

function optionsFor(channelId: string): string[] {
  const chosen = topics.xmltv.chosen[channelId]
  return channelId === focused.value ? [...names.value.keys()] : chosen ? [chosen] : []
}

function automaticLabel(channelId: string): string {
  const match = channelId in topics.xmltv.chosen ? undefined : props.outcome.matches[channelId]
  if (match !== undefined) return t('xmltv.automatic', { name: names.value.get(match) ?? match })
  return t(channelId in topics.xmltv.chosen ? 'xmltv.byName' : 'xmltv.unmatched')
}

function choose(channelId: string, { target }: Event): Promise<void> {
  const { value } = target as HTMLSelectElement
  return toasts.attempt(() => call('xmltv.match', { channelId, xmltvId: value === AUTOMATIC ? null : value }))
}
</script>

<template>
  <input
    v-model="query"
    type="search"
    :aria-label="t('xmltv.find')"
    :placeholder="t('xmltv.find')"
    @keydown.enter.prevent
  />
  <PagedList v-slot="{ item }" :items="channels">
    <label class="match cluster">
      <span class="grow one-line">{{ item.name }}</span>
      <select
        :value="topics.xmltv.chosen[item.id] ?? AUTOMATIC"
        @focus="focused = item.id"
        @pointerenter="focused = item.id"
        @change="choose(item.id, $event)"
      >
        <option :value="AUTOMATIC">{{ automaticLabel(item.id) }}</option>
        <option value="">{{ t('xmltv.none') }}</option>
        <option v-for="id in optionsFor(item.id)" :key="id" :value="id">{{ names.get(id) ?? id }}</option>
      </select>
    </label>
  </PagedList>
</template>

<style scoped>
.match {
  padding: 0.4rem 0.75rem;
}

select {
  width: min(18rem, 100%);
}
</style>
