<script setup lang="ts">
import { Lock } from '@lucide/vue'
import type { Channel } from '@shared/channel'
import type { GuideEvent } from '@shared/event'
import { t } from '../../i18n'
import UiBadge from '../../ui/UiBadge.vue'

defineProps<{ channel: Channel; event: GuideEvent }>()
</script>

<template>
  <div class="badges cluster">
    <UiBadge v-for="genre in event.genres" :key="genre" :data-genre="genre" :label="t(`guide.genre.${genre}`)" />
    <UiBadge v-if="event.rating" :label="event.rating" />
    <UiBadge v-else-if="event.minimumAge !== null" :label="t('guide.details.minimumAge', { age: event.minimumAge })" />
    <UiBadge v-for="badge in event.badges" :key="badge" :label="t(`guide.badge.${badge}`)" />
    <UiBadge
      v-if="channel.scrambled || event.scrambled"
      tone="warning"
      :icon="Lock"
      :label="t('guide.details.scrambled')"
    />
  </div>
</template>

<style scoped>
.badges {
  gap: 0.3rem;
}
.badges:empty {
  display: none;
}
.badges > [data-genre] {
  --tone-soft: color-mix(in srgb, var(--genre) 28%, var(--surface));
  --tone-text: var(--text);
}
</style>
