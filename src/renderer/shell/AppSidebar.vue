<script setup lang="ts">
import { Ellipsis, FolderOpen } from '@lucide/vue'
import { ref } from 'vue'
import { t } from '../i18n'
import AppLogo from './AppLogo.vue'
import { useCapture } from './capture'
import OpenCaptureDialog from './OpenCaptureDialog.vue'
import SidebarItem from './SidebarItem.vue'
import type { View } from './views'

defineProps<{ views: readonly View[]; current: View }>()
const capture = useCapture()
/** Only a phone's bar has anything to unfold. */
const unfolded = ref(false)
</script>

<template>
  <nav class="sidebar" :class="{ unfolded }" :aria-label="t('shell.views')">
    <AppLogo class="brand" />
    <SidebarItem
      v-for="view in views"
      :key="view.id"
      :class="view.rank"
      :href="`#${view.id}`"
      :aria-current="view === current ? 'page' : undefined"
      :icon="view.icon"
      :label="t(view.title)"
      :alert="view.alert"
      @click="unfolded = false"
    />
    <SidebarItem class="tool" :icon="FolderOpen" :label="t('shell.capture.open')" @click="capture.choose()" />
    <SidebarItem
      class="more everyday"
      :class="{ current: current.rank !== 'everyday' }"
      :icon="Ellipsis"
      :label="t('shell.more')"
      :aria-expanded="unfolded"
      @click="unfolded = !unfolded"
    />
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
.sidebar > :not(.tool) + .tool {
  margin-top: auto;
}
.sidebar > .more {
  display: none;
}
@media (max-width: 1100px) {
  .sidebar {
    width: 5.25rem;
    gap: 0;
    padding: 0 0.3rem 0.3rem;
  }
  .brand {
    justify-content: center;
  }
  .brand :deep(.name) {
    display: none;
  }
}
@media (max-width: 1100px) and (max-height: 660px) {
  .sidebar {
    padding-top: 0.3rem;
  }
  .sidebar > .brand {
    display: none;
  }
}
@media (max-width: 640px) {
  .sidebar {
    display: grid;
    grid-template-columns: repeat(5, minmax(0, 1fr));
    width: auto;
    padding: 0.25rem;
    border-top: 1px solid var(--line);
    border-right: 0;
  }
  .sidebar > .brand,
  .sidebar:not(.unfolded) > :not(.everyday) {
    display: none;
  }
  .sidebar > :not(.tool) + .tool {
    margin: 0;
  }
  .sidebar > .everyday {
    display: flex;
    order: -1;
  }
  .more.current {
    color: var(--accent-text);
  }
}
</style>
