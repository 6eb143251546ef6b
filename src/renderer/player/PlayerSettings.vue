<script setup lang="ts">
import { Lock } from '@lucide/vue'
import { ref } from 'vue'
import { SUBTITLE_MODES } from '@shared/player'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import { useSettings } from '../settings/store'
import TextSetting from '../settings/TextSetting.vue'
import { formatDuration } from '../time/format'
import ChipGroup from '../ui/ChipGroup.vue'
import UiButton from '../ui/UiButton.vue'
import UiSwitch from '../ui/UiSwitch.vue'
import ViewSection from '../ui/ViewSection.vue'
import ParentalLockDialog from './ParentalLockDialog.vue'

const BUFFER_MINUTES = [5, 30, 60, 120, 240]

const { topics } = useEngine()
const settings = useSettings()
const editingLock = ref(false)
</script>

<template>
  <ViewSection :title="t('player.title')">
    <div class="card divided">
      <div>
        <ChipGroup
          :label="t('player.tracks.subtitles')"
          :hint="t('player.settings.subtitlesHint')"
          :options="SUBTITLE_MODES.map((value) => ({ value, label: t(`player.subtitleMode.${value}`) }))"
          :model-value="settings.values.subtitles"
          @update:model-value="settings.choose({ subtitles: $event })"
        />
      </div>
      <UiSwitch
        :label="t('player.settings.description')"
        :hint="t('player.settings.descriptionHint')"
        :model-value="settings.values.audioDescription"
        @update:model-value="settings.choose({ audioDescription: $event })"
      />
      <div>
        <ChipGroup
          :label="t('player.settings.buffer')"
          :hint="t('player.settings.bufferHint')"
          :options="BUFFER_MINUTES.map((value) => ({ value, label: formatDuration(value * 60) }))"
          :model-value="settings.values.liveBufferMinutes"
          @update:model-value="settings.choose({ liveBufferMinutes: $event })"
        />
      </div>
      <div class="cluster">
        <div class="grow">
          <p class="label">{{ t('player.lock.title') }}</p>
          <p class="soft">
            {{ topics.parentalLock ? t('player.lock.on', topics.parentalLock) : t('player.lock.off') }}
          </p>
        </div>
        <UiButton
          :icon="Lock"
          :label="t(topics.parentalLock ? 'player.lock.change' : 'player.lock.setUp')"
          @click="editingLock = true"
        />
      </div>
      <TextSetting
        v-if="topics.host.desktop"
        setting="externalPlayerPath"
        browse="program"
        :label="t('player.settings.external')"
        :hint="t('player.settings.externalHint')"
      />
    </div>
    <ParentalLockDialog v-if="editingLock" @close="editingLock = false" />
  </ViewSection>
</template>
