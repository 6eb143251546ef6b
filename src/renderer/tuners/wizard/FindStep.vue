<script setup lang="ts">
import { Radar } from '@lucide/vue'
import { reactive, shallowRef } from 'vue'
import type { RequestResult } from '@shared/contract'
import type { SourceConfig, SourceKind } from '@shared/source'
import { call } from '../../engine/bridge'
import { useEngine } from '../../engine/store'
import { t } from '../../i18n'
import { say } from '../../i18n/say'
import { useNavigation } from '../../shell/navigation'
import FormField from '../../ui/FormField.vue'
import UiBadge from '../../ui/UiBadge.vue'
import UiButton from '../../ui/UiButton.vue'
import UiDialog from '../../ui/UiDialog.vue'
import UiNote from '../../ui/UiNote.vue'
import { useTask } from '../../ui/use-task'
import SourceSummary from '../SourceSummary.vue'
import { useWizard } from './store'

const KINDS: SourceKind[] = ['satip', 'hdhomerun', 'local', 'command', 'mirakurun', 'stream']
const COMMAND_EXAMPLE = 'recpt1 {channel} - -'

const { topics } = useEngine()
const navigation = useNavigation()
const wizard = useWizard()
const searching = useTask()
const identifying = useTask()
const discovered = shallowRef<RequestResult<'sources.discover'> | null>(null)
const typed = reactive({ kind: 'satip' as SourceKind, address: '' })

const known = ({ id }: SourceConfig): SourceConfig | undefined => topics.sources.find((source) => source.id === id)

/** A tuner that was added before keeps the user's name and count, and takes the address that it has now. */
function choose(source: SourceConfig): void {
  const { name, tunerCount } = known(source) ?? source
  wizard.planScan(Object.assign({}, known(source), source, { name, tunerCount }))
}

async function search(): Promise<void> {
  discovered.value = await call('sources.discover', {})
}

async function identify(): Promise<void> {
  if (typed.kind !== 'satip' || !/[?&]freq=/i.test(typed.address)) return choose(await call('sources.identify', typed))
  // An address with a tuning needs no scan: that multiplex's NIT leads to the others.
  const { tunerCount } = await call('sources.identify', typed)
  await call('sources.add', { address: typed.address, tunerCount })
  wizard.close()
  navigation.go('guide')
}
</script>

<template>
  <UiDialog
    :title="t('tuners.find.title')"
    :error="identifying.error ?? searching.error"
    @close="wizard.close"
    @submit="identifying.run(identify)"
  >
    <p>{{ t('tuners.find.intro') }}</p>
    <div class="cluster">
      <UiButton
        :variant="discovered ? 'plain' : 'primary'"
        :icon="Radar"
        :busy="searching.busy"
        :label="t(searching.busy ? 'tuners.find.searching' : 'tuners.find.search')"
        @click="searching.busy || searching.run(search)"
      />
    </div>
    <div v-if="discovered" class="stack tight" role="status">
      <ul v-if="discovered.found.length > 0" class="card divided">
        <li v-for="source in discovered.found" :key="source.id" class="cluster">
          <SourceSummary :source />
          <UiBadge v-if="known(source)" :label="t('tuners.find.added')" />
          <UiButton
            variant="primary"
            :label="t('tuners.find.use')"
            :aria-label="t('tuners.find.useNamed', { name: source.name })"
            @click="choose(source)"
          />
        </li>
      </ul>
      <UiNote v-else tone="warning" :text="t('tuners.find.none')" />
      <UiNote v-for="(problem, index) in discovered.problems" :key="index" tone="warning" :text="say(problem)" />
    </div>
    <h3 class="by-hand">{{ t('tuners.find.byHand') }}</h3>
    <FormField v-slot="{ control }" :label="t('tuners.find.kind')">
      <select v-model="typed.kind" v-bind="control">
        <option v-for="kind in KINDS" :key="kind" :value="kind">{{ t(`tuners.kind.${kind}`) }}</option>
      </select>
    </FormField>
    <FormField
      v-slot="{ control }"
      :label="t(typed.kind === 'command' ? 'tuners.find.command' : 'tuners.find.address')"
      :hint="t(`tuners.find.hint.${typed.kind}`, { example: COMMAND_EXAMPLE })"
    >
      <input v-model.trim="typed.address" v-bind="control" spellcheck="false" autocapitalize="off" required />
    </FormField>
    <template #actions>
      <UiButton :label="t('ui.cancel')" @click="wizard.close" />
      <UiButton
        submit
        :variant="typed.address ? 'primary' : 'plain'"
        :busy="identifying.busy"
        :label="t('tuners.find.next')"
      />
    </template>
  </UiDialog>
</template>

<style scoped>
.by-hand {
  padding-top: 0.875rem;
  border-top: 1px solid var(--line);
}
</style>
