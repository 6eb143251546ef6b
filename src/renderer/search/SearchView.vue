<script setup lang="ts">
import { ListPlus, Search } from '@lucide/vue'
import { computed, onMounted, useTemplateRef, watch } from 'vue'
import { parseKeywords } from '@shared/keywords'
import { useChannels } from '../channels/store'
import { useEngine } from '../engine/store'
import GuideFilters from '../guide/GuideFilters.vue'
import { useGuide } from '../guide/store'
import { t } from '../i18n'
import { newRule } from '../rules/drafts'
import { useRules } from '../rules/store'
import { useConfirmation } from '../ui/confirmation'
import EmptyState from '../ui/EmptyState.vue'
import UiButton from '../ui/UiButton.vue'
import UiSwitch from '../ui/UiSwitch.vue'
import ViewFrame from '../ui/ViewFrame.vue'
import FoundAirings from './FoundAirings.vue'
import { formatTotal } from './format-total'
import { useScope } from './scope'
import { useSearch } from './store'
import { useFound } from './use-found'

/** A rule that books more than this is probably a slip. */
const MOST_WITHOUT_ASKING = 30

const { topics } = useEngine()
const channels = useChannels()
const confirmation = useConfirmation()
const guide = useGuide()
const rules = useRules()
const scope = useScope()
const search = useSearch()
const field = useTemplateRef('field')
const results = useTemplateRef('results')

const asked = computed(() => parseKeywords(search.pattern).length > 0 || guide.genre !== null)
const found = useFound(() =>
  asked.value ? { ...scope.query, pattern: search.pattern, searchText: search.searchText } : null,
)

async function makeRule(): Promise<void> {
  const total = found.value?.total ?? 0
  const question = {
    title: t('search.manyQuestion.title', { total: found.value ? formatTotal(found.value) : '' }),
    body: t('search.manyQuestion.body'),
    confirmLabel: t('search.makeRule'),
  }
  if (total > MOST_WITHOUT_ASKING && !(await confirmation.ask(question))) return
  // A rule with no channels passes over scrambled ones by itself.
  const named = channels.filter.group !== 'all' && scope.fewerChannels
  await rules.save(null, {
    ...newRule('keyword'),
    pattern: search.pattern.trim(),
    searchText: search.searchText,
    genres: guide.genre ? [guide.genre] : [],
    channelIds: named ? channels.filtered.map(({ id }) => id) : [],
  })
}

function enterResults(event: KeyboardEvent): void {
  // A Japanese input method uses these keys to choose a word.
  if (event.isComposing) return
  event.preventDefault()
  void results.value?.focus()
}

function takeFocus(): void {
  field.value?.focus()
  field.value?.select()
}
onMounted(takeFocus)
watch(() => search.calls, takeFocus, { flush: 'post' })
</script>

<template>
  <ViewFrame fill :title="t('search.title')">
    <template #tools>
      <div class="field" role="search">
        <input
          ref="field"
          v-model="search.pattern"
          type="search"
          maxlength="500"
          spellcheck="false"
          :aria-label="t('search.field')"
          :placeholder="t('search.field')"
          @keydown.down.enter="enterResults"
        />
      </div>
      <GuideFilters />
    </template>
    <FoundAirings
      v-if="asked"
      ref="results"
      :found
      :question="search.pattern"
      :empty-title="t('search.none.title')"
      :empty-text="t('search.none.text')"
    >
      <UiSwitch v-model="search.searchText" class="soft" :label="t('search.inText')" />
      <UiButton
        v-if="topics.workspace.kind !== 'capture'"
        :icon="ListPlus"
        :label="t('search.makeRule')"
        :unavailable="channels.filtered.length === 0"
        :action="makeRule"
      />
    </FoundAirings>
    <EmptyState v-else :icon="Search" :title="t('search.invitation.title')" :text="t('search.invitation.text')" />
  </ViewFrame>
</template>

<style scoped>
.field {
  flex: 1 1 14rem;
  max-width: 34rem;
}
</style>
