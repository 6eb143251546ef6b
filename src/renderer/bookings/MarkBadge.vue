<script setup lang="ts">
import { t } from '../i18n'
import UiBadge from '../ui/UiBadge.vue'
import { MARK_LOOKS } from './mark-looks'
import type { Mark } from './marks'

defineProps<{ mark: Mark }>()
</script>

<template>
  <UiBadge v-bind="MARK_LOOKS[mark]" :label="t(`bookings.mark.${mark}`)" />
</template>
