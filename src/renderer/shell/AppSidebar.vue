<script setup lang="ts">
import { FolderOpen } from '@lucide/vue'
import { t } from '../i18n'
import AppLogo from './AppLogo.vue'
import { useCapture } from './capture'
import OpenCaptureDialog from './OpenCaptureDialog.vue'
import SidebarItem from './SidebarItem.vue'
import type { View } from './views'

defineProps<{ views: readonly View[]; current: View }>()
const capture = useCapture()
</script>

<template>
  <nav class="sidebar" :aria-label="t('shell.views')">
    <AppLogo class="brand" />
    <SidebarItem
      v-for="view in views"
      :key="view.id"
      :href="`#${view.id}`"
      :aria-current="view === current ? 'page' : undefined"
      :icon="view.icon"
      :label="t(view.title)"
      :alert="view.alert"
    />
    <SidebarItem class="open" :icon="FolderOpen" :label="t('shell.capture.open')" @click="capture.choose()" />
    <OpenCaptureDialog v-if="capture.askingForPath" @close="capture.askingForPath = false" />
  </nav>
</template>

<style scoped>
.sidebar {
  display: flex;
  flex: none;
  flex-direction: column;
  gap: 0.125rem;
  width: 13rem;
  padding: 0 0.625rem 0.75rem;
  overflow-y: auto;
  border-right: 1px solid var(--line);
  background: var(--sidebar);
}
.brand {
  flex: none;
  height: 3.75rem;
  padding: 0 0.5rem;
}
.open {
  margin-top: auto;
}
@media (max-width: 1100px) {
  .sidebar {
    width: 5.25rem;
    padding-inline: 0.3rem;
  }
  .brand {
    justify-content: center;
  }
  .brand :deep(.name) {
    display: none;
  }
}
@media (max-width: 640px) {
  .sidebar {
    flex-direction: row;
    gap: 0;
    width: auto;
    padding: 0.25rem;
    border-top: 1px solid var(--line);
    border-right: 0;
  }
  .sidebar > .brand {
    display: none;
  }
  .open {
    margin: 0;
  }
  .open :deep(.words) {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
  }
}
</style>
