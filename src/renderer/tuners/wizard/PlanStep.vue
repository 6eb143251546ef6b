<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { SATELLITES } from '@shared/scan'
import type { Dishes, ScanPlan } from '@shared/scan-plan'
import type { SourceConfig } from '@shared/source'
import type { Tuning } from '@shared/tuning'
import { call } from '../../engine/bridge'
import { InputError } from '../../engine/error-text'
import { useEngine } from '../../engine/store'
import { t } from '../../i18n'
import FormField from '../../ui/FormField.vue'
import UiButton from '../../ui/UiButton.vue'
import UiDialog from '../../ui/UiDialog.vue'
import UiDisclosure from '../../ui/UiDisclosure.vue'
import UiSwitch from '../../ui/UiSwitch.vue'
import { useTask } from '../../ui/use-task'
import { choicesFor, isBand, type Choice } from './choices'
import DishFields from './DishFields.vue'
import ListFields from './ListFields.vue'
import SourceFields from './SourceFields.vue'
import { useWizard } from './store'
import TuningFields from './TuningFields.vue'

const { source } = defineProps<{ source: SourceConfig }>()

const { topics } = useEngine()
const wizard = useWizard()
const task = useTask()
const isKnown = topics.sources.some(({ id }) => id === source.id)
const { timeZone } = new Intl.DateTimeFormat().resolvedOptions()

const draft = ref(source)
const choices = computed(() => choicesFor(draft.value, isKnown && topics.lineup.entries.length > 0, timeZone))
const choice = ref(choices.value[0]!)
const dishes = ref<Dishes>([{ satellite: '19.2E', position: 1 }])
const list = ref<Extract<ScanPlan, { kind: 'list' }> | null>(null)
const tuning = ref<Tuning | null>(null)
const patient = ref(false)
watch(choices, (offered) => offered.includes(choice.value) || (choice.value = offered[0]!))

function labelOf(option: Choice): string {
  if (isBand(option)) return t(`tuners.plan.band.${option}`)
  return t(`tuners.plan.choice.${option}`)
}

function plan(): ScanPlan {
  const kind = choice.value
  if (isBand(kind)) return { kind: 'band', band: kind }
  if (kind === 'single') return { kind, tuning: tuning.value! }
  if (kind === 'known' || kind === 'source') return { kind }
  const chosen = kind === 'list' ? list.value : { kind, dishes: dishes.value }
  if (!chosen) throw new InputError(t('tuners.list.needed'))
  if (kind === 'satellites' && chosen.dishes.length === 0) throw new InputError(t('tuners.dishes.needed'))
  return chosen
}

async function start(): Promise<void> {
  const order = { sourceId: source.id, plan: plan(), patient: patient.value }
  await call('sources.save', draft.value)
  await call('scan.start', order)
  wizard.followScan(draft.value)
}

async function saveOnly(): Promise<void> {
  await call('sources.save', draft.value)
  wizard.close()
}
</script>

<template>
  <UiDialog
    :title="t('tuners.plan.title', { name: source.name })"
    :error="task.error"
    @close="wizard.close"
    @submit="task.run(start)"
  >
    <FormField v-slot="{ control }" :label="t('tuners.plan.what')">
      <select v-model="choice" v-bind="control">
        <option v-for="option in choices" :key="option" :value="option">{{ labelOf(option) }}</option>
      </select>
    </FormField>
    <DishFields v-if="choice === 'satellites'" v-model="dishes" :satellites="Object.keys(SATELLITES)" />
    <ListFields v-else-if="choice === 'list'" v-model="list" />
    <TuningFields v-else-if="choice === 'single'" v-model="tuning" :systems="source.systems" />
    <SourceFields v-model="draft" />
    <UiDisclosure :label="t('tuners.plan.more')">
      <UiSwitch v-model="patient" :label="t('tuners.plan.patient')" :hint="t('tuners.plan.patientHint')" />
    </UiDisclosure>
    <template #actions>
      <UiButton v-if="isKnown" :label="t('tuners.plan.saveOnly')" @click="task.run(saveOnly)" />
      <UiButton v-else :label="t('tuners.plan.back')" @click="wizard.findTuner" />
      <UiButton submit variant="primary" :busy="task.busy" :label="t('tuners.plan.start')" />
    </template>
  </UiDialog>
</template>
