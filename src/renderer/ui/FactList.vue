<script setup lang="ts">
defineProps<{ facts: readonly { name: string; text: string }[] }>()
</script>

<template>
  <dl>
    <template v-for="(fact, index) in facts" :key="index">
      <dt>{{ fact.name }}</dt>
      <dd>{{ fact.text }}</dd>
    </template>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: fit-content(40%) minmax(0, 1fr);
  gap: 0.3rem 0.875rem;
  font-size: var(--text-sm);
}
dt {
  color: var(--text-soft);
}
</style>
