<script setup lang="ts">
import { Database, Lock, Radio } from '@lucide/vue'
import { formatChannelNumber, type Channel } from '@shared/channel'
import { t } from '../i18n'
import StationLogo from '../isdb/StationLogo.vue'

defineProps<{ channel: Channel; stacked?: boolean }>()
</script>

<template>
  <div class="channel" :class="{ stacked }" :title="[channel.name, channel.provider].filter(Boolean).join(' · ')">
    <span class="number figures">{{ formatChannelNumber(channel) }}</span>
    <StationLogo :service="channel.service" />
    <span class="name">{{ (stacked && channel.shortName) || channel.name }}</span>
    <span v-if="channel.kind !== 'tv'" class="sign" role="img" :aria-label="t(`channels.${channel.kind}`)">
      <component :is="channel.kind === 'radio' ? Radio : Database" />
    </span>
    <span v-if="channel.scrambled" class="sign" role="img" :aria-label="t('channels.scrambled')"><Lock /></span>
  </div>
</template>

<style scoped>
.channel {
  display: flex;
  align-items: center;
  gap: 0.5rem;
  min-width: 0;
}
.number {
  flex: none;
  min-width: 1.625rem;
  color: var(--text-soft);
  font-size: var(--text-xs);
  font-weight: 560;
  text-align: center;
}
.name {
  display: -webkit-box;
  flex: 1;
  overflow: hidden;
  font-weight: 600;
  line-height: 1.2;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}
.sign {
  display: flex;
  color: var(--text-soft);
  font-size: var(--text-xs);
}
.stacked {
  flex-wrap: wrap;
  align-content: center;
  gap: 0 0.25rem;
}
.stacked .number {
  min-width: 0;
}
.stacked .name {
  flex-basis: 100%;
  order: 1;
  font-size: var(--text-xs);
}
</style>
