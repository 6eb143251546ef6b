<script setup lang="ts">
import { ref, shallowRef } from 'vue'
import type { IpLocation, IpPlatform } from '@shared/data'
import { locationText, platformFacts } from '@shared/data-text'
import { message } from '@shared/messages'
import { call } from '../engine/bridge'
import { t } from '../i18n'
import { say } from '../i18n/say'
import FormField from '../ui/FormField.vue'
import UiButton from '../ui/UiButton.vue'
import UiNote from '../ui/UiNote.vue'
import { useTask } from '../ui/use-task'
import DataRow from './DataRow.vue'
import { useData } from './store'
import { joinFacts } from './text'

defineProps<{ platforms: IpPlatform[] }>()
const data = useData()
const task = useTask()
const address = ref('')
const answer = shallowRef<{ address: string; locations: IpLocation[] } | null>(null)

function resolve(): Promise<void> {
  answer.value = null
  return task.run(async () => {
    const asked = address.value
    answer.value = { address: asked, locations: await call('data.resolve', { id: data.sessionId, address: asked }) }
  })
}
</script>

<template>
  <div class="card divided">
    <form class="stack tight" @submit.prevent="resolve">
      <FormField v-slot="{ control }" :label="t('data.resolve.label')" :error="task.error">
        <div class="cluster">
          <input v-model.trim="address" v-bind="control" class="grow" maxlength="100" spellcheck="false" required />
          <UiButton submit :label="t('data.resolve.action')" :busy="task.busy" />
        </div>
      </FormField>
      <div role="status">
        <UiNote
          v-for="(location, index) in answer?.locations"
          :key="index"
          tone="good"
          :text="say(locationText(location))"
        />
        <UiNote
          v-if="answer?.locations.length === 0"
          :text="say(message('data.unresolved', { address: answer.address }))"
        />
      </div>
    </form>
    <div v-for="platform in platforms" :key="platform.platformId" class="stack tight">
      <DataRow :heading="platform.name || t('data.unnamed')" :facts="joinFacts(...platformFacts(platform))" />
      <div v-for="({ targets, locations }, index) in platform.routes" :key="index">
        <p>
          <code>{{ targets.join(', ') }}</code>
        </p>
        <p class="soft">{{ joinFacts(...locations.map(locationText)) }}</p>
      </div>
    </div>
  </div>
</template>
