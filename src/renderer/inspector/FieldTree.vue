<script setup lang="ts">
import { computed } from 'vue'
import type { Json, JsonObject } from '@shared/contract/inspector'
import { formatLeaf, headline, isBranch } from './format'
import TreeBranch from './TreeBranch.vue'

/** The entries of a list have no names of their own, so they are shown as `listName` would be. */
const { fields, listName = undefined } = defineProps<{ fields: Json[] | JsonObject; listName?: string }>()

const isEmpty = (value: Json): boolean => value === '' || (Array.isArray(value) && value.length === 0)
const entries = computed(() => Object.entries(fields).filter(([, value]) => !isEmpty(value)))
</script>

<template>
  <template v-for="[name, value] in entries" :key="name">
    <TreeBranch v-if="isBranch(value)" :label="name" :note="headline(value)" :start-open="name === 'descriptors'">
      <FieldTree :fields="value" :list-name="Array.isArray(value) ? name : undefined" />
    </TreeBranch>
    <li v-else class="leaf">
      <span class="soft">{{ name }}</span>
      <span class="value figures" dir="auto">{{ formatLeaf(listName ?? name, value) }}</span>
    </li>
  </template>
</template>

<style scoped>
.leaf {
  display: flex;
  gap: 0.5rem;
  padding: 0.125rem 0 0.125rem 1.375rem;
}
.leaf > .soft {
  flex: none;
}
.value {
  min-width: 0;
  overflow-wrap: anywhere;
  white-space: pre-line;
  user-select: text;
}
</style>
