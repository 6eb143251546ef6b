<script setup lang="ts">
import { formatChannelNumber } from '@shared/channel'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import FormField from '../ui/FormField.vue'
import { useChannels } from './store'

const channelId = defineModel<string>({ required: true })
const { topics } = useEngine()
const channels = useChannels()
</script>

<template>
  <FormField v-slot="{ control }" :label="t('channels.channel')">
    <select v-model="channelId" v-bind="control" required>
      <option value="" disabled>{{ t('channels.choose') }}</option>
      <option v-if="channelId && !topics.channels.some(({ id }) => id === channelId)" :value="channelId">
        {{ channels.nameOf(channelId) }}
      </option>
      <option v-for="channel in topics.channels" :key="channel.id" :value="channel.id">
        {{ formatChannelNumber(channel) }} {{ channel.name }}
      </option>
    </select>
  </FormField>
</template>
