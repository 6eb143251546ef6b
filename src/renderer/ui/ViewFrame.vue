<script setup lang="ts">
defineProps<{
  title: string
  /** The content fills the view and does its own scrolling. */
  fill?: boolean
}>()
</script>

<template>
  <div class="view">
    <header class="cluster">
      <h1>{{ title }}</h1>
      <slot name="tools" />
    </header>
    <div v-if="fill" class="fill"><slot /></div>
    <div v-else class="page">
      <div class="content stack loose"><slot /></div>
    </div>
  </div>
</template>

<style scoped>
.view {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}
header {
  min-height: 3.75rem;
  padding: 0.625rem var(--gutter);
  border-bottom: 1px solid var(--line);
}
h1 {
  margin-right: auto;
  padding-right: 0.5rem;
  font-size: var(--text-xl);
  letter-spacing: -0.02em;
}
.fill,
.page {
  position: relative;
  flex: 1;
  min-height: 0;
}
.fill {
  display: flex;
}
.page {
  padding: var(--gutter);
  overflow-y: auto;
}
.content {
  max-width: 96rem;
  min-height: 100%;
  container-type: inline-size;
}
</style>
