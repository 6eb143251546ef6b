<script setup lang="ts">
import { ChevronDown, ChevronLeft, ChevronRight, ChevronUp, Eye, X } from '@lucide/vue'
import { useTimeoutPoll } from '@vueuse/core'
import { computed, ref, shallowRef, useTemplateRef, watch, watchPostEffect } from 'vue'
import { TELETEXT_COLOURS, type TeletextView } from '@shared/teletext'
import { SECOND } from '@shared/time'
import { call } from '../engine/bridge'
import { t } from '../i18n'
import UiButton from '../ui/UiButton.vue'
import { drawTeletext, TELETEXT_SIZE } from './draw-teletext'
import { useKeys } from './use-keys'

/** Red, green, yellow and blue, as the keys of a remote control are. */
const LINKS = [
  { key: 'r', colour: 1 },
  { key: 'g', colour: 2 },
  { key: 'y', colour: 3 },
  { key: 'b', colour: 6 },
]

const { sessionId, startPage } = defineProps<{ sessionId: string; startPage: number }>()
const emit = defineEmits<{ close: [] }>()

const canvas = useTemplateRef('canvas')
const page = ref(startPage)
/** Null follows the broadcast as it turns the subpages. */
const subpage = ref<number | null>(null)
const entry = ref('')
const revealed = ref(false)
const view = shallowRef<TeletextView | null>(null)

const nameOf = (number: number): string => number.toString(16)
const rows = computed(() => view.value?.page?.rows ?? [])
const lines = computed(() =>
  rows.value.map((row) => row.map(({ text, concealed }) => (concealed && !revealed.value ? ' ' : text)).join('')),
)
const subpages = computed(() => view.value?.subpages ?? [])
const subpageIndex = computed(() => subpages.value.indexOf(view.value?.page?.subpage ?? -1))

async function load(): Promise<void> {
  const asked = { sessionId, page: page.value, subpage: subpage.value }
  // The player itself says so when the session has ended.
  const answer = await call('player.teletext', asked).catch(() => null)
  if (asked.page === page.value && asked.subpage === subpage.value) view.value = answer
}

function go(number: number | null | undefined): void {
  if (!number) return
  page.value = number
  subpage.value = null
  entry.value = ''
  revealed.value = false
}

function type(digit: string): void {
  if (entry.value || /[1-8]/.test(digit)) entry.value += digit
  if (entry.value.length === 3) go(parseInt(entry.value, 16))
}

function turn(by: 1 | -1): void {
  subpage.value = subpages.value.at((subpageIndex.value + by) % subpages.value.length) ?? null
}

/** A page number in the text leads to that page. */
function followNumber({ offsetX, offsetY }: MouseEvent): void {
  const { clientWidth, clientHeight } = canvas.value!
  const line = lines.value[Math.floor((offsetY / clientHeight) * lines.value.length)] ?? ''
  const column = Math.floor((offsetX / clientWidth) * line.length)
  const match = [...line.matchAll(/(?<!\d)[1-8]\d\d(?!\d)/g)].find(({ index }) => index <= column && column < index + 3)
  if (match) go(parseInt(match[0], 16))
}

const next = (): void => go(view.value?.next)
const previous = (): void => go(view.value?.previous)
const reveal = (): void => void (revealed.value = !revealed.value)
useKeys(
  {
    digit: type,
    ArrowUp: next,
    PageUp: next,
    ArrowDown: previous,
    PageDown: previous,
    ArrowRight: () => turn(1),
    ArrowLeft: () => turn(-1),
    Home: () => go(startPage),
    '?': reveal,
    Escape: () => emit('close'),
    ...Object.fromEntries(LINKS.map(({ key }, index) => [key, () => go(view.value?.page?.links[index])])),
  },
  true,
)
useTimeoutPoll(load, SECOND, { immediateCallback: true })
watch([page, subpage], load)
watchPostEffect(() => canvas.value && drawTeletext(canvas.value, rows.value, revealed.value))
</script>

<template>
  <section class="teletext" :aria-label="t('player.teletext.title')">
    <div class="sheet">
      <canvas ref="canvas" v-bind="TELETEXT_SIZE" @click="followNumber">{{ lines.join('\n') }}</canvas>
      <p v-if="!view?.page" role="status">{{ t('player.teletext.waiting', { page: nameOf(page) }) }}</p>
    </div>
    <div class="tools cluster">
      <UiButton icon-only :icon="ChevronDown" :label="t('player.teletext.previous')" @click="previous" />
      <input
        class="figures"
        inputmode="numeric"
        maxlength="3"
        :aria-label="t('player.teletext.page')"
        :value="entry"
        :placeholder="nameOf(page)"
        @input="((entry = ''), [...($event.target as HTMLInputElement).value.replace(/\D/g, '')].forEach(type))"
      />
      <UiButton icon-only :icon="ChevronUp" :label="t('player.teletext.next')" @click="next" />
      <template v-if="subpages.length > 1">
        <UiButton icon-only :icon="ChevronLeft" :label="t('player.teletext.previousSubpage')" @click="turn(-1)" />
        <span class="figures">{{ subpageIndex + 1 }}/{{ subpages.length }}</span>
        <UiButton icon-only :icon="ChevronRight" :label="t('player.teletext.nextSubpage')" @click="turn(1)" />
      </template>
      <template v-for="(link, index) in view?.page?.links" :key="index">
        <UiButton
          v-if="link"
          :label="nameOf(link)"
          :style="{ borderBottom: `3px solid ${TELETEXT_COLOURS[LINKS[index]!.colour]}` }"
          @click="go(link)"
        />
      </template>
      <UiButton icon-only :icon="Eye" :label="t('player.teletext.reveal')" :aria-pressed="revealed" @click="reveal" />
      <UiButton icon-only :icon="X" :label="t('player.teletext.close')" @click="emit('close')" />
    </div>
  </section>
</template>

<style scoped>
.teletext {
  position: absolute;
  inset: 0;
  display: flex;
  flex-direction: column;
  gap: 0.75rem;
  padding: 0.75rem;
  background: rgb(0 0 0 / 80%);
}
.sheet {
  position: relative;
  flex: 1;
}
canvas,
.sheet p {
  position: absolute;
  inset: 0;
  max-width: 100%;
  max-height: 100%;
  margin: auto;
}
canvas {
  font-family: var(--font-mono);
}
.sheet p {
  height: fit-content;
  text-align: center;
}
.tools {
  justify-content: center;
}
.tools input.figures {
  width: 4rem;
  text-align: center;
}
input::placeholder {
  color: var(--text);
}
</style>
