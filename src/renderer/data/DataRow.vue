<script setup lang="ts">
defineProps<{ heading: string; facts?: string }>()
</script>

<template>
  <div class="row cluster">
    <div class="grow">
      <p class="heading cluster">
        <bdi>{{ heading }}</bdi><slot name="badge" />
      </p>
      <p v-if="facts" class="soft figures">{{ facts }}</p>
      <slot name="details" />
    </div>
    <slot />
  </div>
</template>

<style scoped>
.row {
  overflow-wrap: anywhere;
}
.heading {
  font-weight: 560;
}
</style>
