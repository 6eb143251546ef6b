<script setup lang="ts">
import FindStep from './FindStep.vue'
import PlanStep from './PlanStep.vue'
import ScanStep from './ScanStep.vue'
import { useWizard } from './store'

const wizard = useWizard()
</script>

<template>
  <FindStep v-if="wizard.step?.name === 'find'" />
  <PlanStep v-else-if="wizard.step?.name === 'plan'" :source="wizard.step.source" />
  <ScanStep v-else-if="wizard.step?.name === 'scan'" :source="wizard.step.source" />
</template>
