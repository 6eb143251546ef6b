<script setup lang="ts">
import { Download, Eye, File, Folder, FolderOpen, Radio, Zap } from '@lucide/vue'
import { computed, reactive, ref, shallowRef } from 'vue'
import { isWholeFile, type CarouselEntry } from '@shared/data'
import { t } from '../i18n'
import UiButton from '../ui/UiButton.vue'
import PreviewDialog from './PreviewDialog.vue'
import StateBadge from './StateBadge.vue'
import { useData } from './store'
import { formatSize, joinFacts } from './text'

const ROWS_AT_A_TIME = 100
/** A tree up to this size starts with its folders open. */
const SMALL_TREE = 30
const DEEPEST_INDENT = 12
const ICONS = { file: File, stream: Radio, streamEvent: Zap }

const { carouselId, entries } = defineProps<{ carouselId: string; entries: CarouselEntry[] }>()
const data = useData()
const toggled = reactive(new Map<string, boolean>())
const rowLimit = ref(ROWS_AT_A_TIME)
const previewed = shallowRef<CarouselEntry | null>(null)

const isOpen = (id: string): boolean => toggled.get(id) ?? entries.length <= SMALL_TREE

const indentOf = ({ path }: CarouselEntry): string => `${0.375 + Math.min(path.length - 1, DEEPEST_INDENT) * 1.25}rem`

/** By name within each folder. The lowest character stands for the slash, so that a folder's contents stay together. */
const sorted = computed(() => {
  const keyed = entries.map((entry) => ({
    entry,
    key: entry.id
      .split('/')
      .map((name) => `${name.toLowerCase()}\x01${name}`)
      .join('\0'),
  }))
  return keyed.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ entry }) => entry)
})

const rows = computed(() => {
  let closedAt = Infinity
  return sorted.value.filter(({ id, kind, path }) => {
    if (path.length > closedAt) return false
    closedAt = kind === 'folder' && !isOpen(id) ? path.length : Infinity
    return true
  })
})

function canSave(entry: CarouselEntry): boolean {
  return (
    isWholeFile(entry) ||
    (entry.kind === 'folder' && entries.some((one) => isWholeFile(one) && one.id.startsWith(`${entry.id}/`)))
  )
}
</script>

<template>
  <div class="stack tight">
    <ul :aria-label="t('data.files')">
      <li v-for="entry in rows.slice(0, rowLimit)" :key="entry.id" :style="{ paddingLeft: indentOf(entry) }">
        <button
          v-if="entry.kind === 'folder'"
          type="button"
          class="name"
          :aria-expanded="isOpen(entry.id)"
          :aria-label="t('data.folded', { name: entry.path.join('/') })"
          @click="toggled.set(entry.id, !isOpen(entry.id))"
        >
          <component :is="isOpen(entry.id) ? FolderOpen : Folder" /><bdi class="one-line">{{ entry.path.at(-1) }}</bdi>
        </button>
        <span v-else class="name"
          ><component :is="ICONS[entry.kind]" /><bdi class="one-line">{{ entry.path.at(-1) }}</bdi></span
        >
        <StateBadge v-if="entry.state !== 'complete'" :state="entry.state" />
        <span class="notes soft">{{ joinFacts(entry.mediaType ?? '', ...entry.notes) }}</span>
        <span v-if="entry.kind === 'file' && entry.size !== null" class="size soft figures">{{
          formatSize(entry.size)
        }}</span>
        <span class="actions">
          <UiButton
            v-if="isWholeFile(entry)"
            variant="quiet"
            icon-only
            :icon="Eye"
            :label="t('data.preview.of', { name: entry.path.join('/') })"
            @click="previewed = entry"
          />
          <UiButton
            v-if="canSave(entry)"
            variant="quiet"
            icon-only
            :icon="Download"
            :label="t('data.save.named', { name: entry.path.join('/') })"
            @click="data.save({ kind: 'carousel', carouselId, entryId: entry.id }, entry.path.join('/'))"
          />
        </span>
      </li>
    </ul>
    <UiButton
      v-if="rows.length > rowLimit"
      variant="quiet"
      :label="t('ui.showMore', { count: rows.length - rowLimit })"
      @click="rowLimit += ROWS_AT_A_TIME"
    />
    <PreviewDialog v-if="previewed" :carousel-id :entry="previewed" @close="previewed = null" />
  </div>
</template>

<style scoped>
li,
.name,
.actions {
  display: flex;
  align-items: center;
  gap: 0.5rem;
  min-width: 0;
}
li {
  min-height: var(--control-height);
  border-radius: var(--radius);
}
li:hover {
  background: var(--hover);
}
.name {
  padding: 0;
  border: 0;
  background: none;
  color: inherit;
}
.name svg {
  flex: none;
  color: var(--text-soft);
}
.notes {
  flex: 1;
  min-width: 0;
  overflow-wrap: anywhere;
}
.size {
  white-space: nowrap;
}
.actions {
  flex: 0 0 calc(2 * var(--control-height));
  justify-content: end;
  gap: 0;
}
</style>
