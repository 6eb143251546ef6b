<script setup lang="ts">
import type { SourceConfig } from '@shared/source'
import { sourceLocation } from '@shared/source-location'
import { t } from '../i18n'

defineProps<{ source: SourceConfig }>()
</script>

<template>
  <div class="grow">
    <h3>{{ source.name }}</h3>
    <p class="soft one-line" :title="sourceLocation(source)">
      {{ t(`tuners.kind.${source.kind}`) }} · {{ t('tuners.count', { count: source.tunerCount }) }} ·
      {{ sourceLocation(source) }}
    </p>
  </div>
</template>
