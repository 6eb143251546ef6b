<script setup lang="ts" generic="Item extends { id: string }">
import { ref } from 'vue'
import { t } from '../i18n'
import UiButton from './UiButton.vue'

const MORE_AT_A_TIME = 25
const { first = 25 } = defineProps<{ items: readonly Item[]; first?: number }>()
const more = ref(0)
</script>

<template>
  <ul class="card divided">
    <li v-for="item in items.slice(0, first + more)" :key="item.id"><slot :item /></li>
  </ul>
  <UiButton
    v-if="items.length > first + more"
    variant="quiet"
    :label="t('ui.showMore', { count: items.length - first - more })"
    @click="more += MORE_AT_A_TIME"
  />
</template>
