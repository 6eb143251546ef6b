<script setup lang="ts">
import { t } from '../i18n'
// A data address would need a looser content security policy.
import icon from '../../../resources/icon.svg?no-inline'
</script>

<template>
  <div class="logo">
    <img :src="icon" alt="" /><span class="name">{{ t('shell.name') }}</span>
  </div>
</template>

<style scoped>
.logo {
  display: flex;
  align-items: center;
  gap: 0.625rem;
  font-size: 1.0625rem;
  font-weight: 700;
  letter-spacing: -0.025em;
}
img {
  width: 1.75rem;
}
</style>
