<script setup lang="ts">
import { onUnmounted } from 'vue'
import DiagnosticsCard from '../diagnostics/DiagnosticsCard.vue'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import LanguageSettings from '../i18n/LanguageSettings.vue'
import PlayerSettings from '../player/PlayerSettings.vue'
import GuideTextSettings from '../text/GuideTextSettings.vue'
import ChipGroup from '../ui/ChipGroup.vue'
import UiSwitch from '../ui/UiSwitch.vue'
import ViewFrame from '../ui/ViewFrame.vue'
import ViewSection from '../ui/ViewSection.vue'
import XmltvSettings from '../xmltv/XmltvSettings.vue'
import RecordingSettings from './RecordingSettings.vue'
import { useSettings } from './store'
import TextSetting from './TextSetting.vue'

const THEMES = ['system', 'light', 'dark'] as const
const DESKTOP_SWITCHES = ['notifications', 'startAtLogin', 'wakeFromSleep'] as const

const { topics } = useEngine()
const settings = useSettings()
onUnmounted(settings.forgetErrors)
</script>

<template>
  <ViewFrame :title="t('settings.title')">
    <div class="settings stack loose">
      <ViewSection :title="t('settings.recording')"><RecordingSettings /></ViewSection>
      <PlayerSettings />
      <ViewSection :title="t('text.title')"><GuideTextSettings /></ViewSection>
      <ViewSection v-if="topics.workspace.kind !== 'capture'" :title="t('xmltv.title')"><XmltvSettings /></ViewSection>
      <ViewSection :title="t('settings.export')">
        <div class="card padded">
          <TextSetting
            setting="ffmpegPath"
            browse="program"
            :label="t('settings.ffmpeg')"
            :hint="t('settings.ffmpegHint')"
          />
        </div>
      </ViewSection>
      <ViewSection :title="t('settings.appearance')">
        <div class="card padded stack">
          <ChipGroup
            :label="t('settings.theme.label')"
            :options="THEMES.map((value) => ({ value, label: t(`settings.theme.${value}`) }))"
            :model-value="settings.values.theme"
            @update:model-value="settings.choose({ theme: $event })"
          />
          <LanguageSettings />
        </div>
      </ViewSection>
      <ViewSection v-if="topics.host.desktop" :title="t('settings.desktop')">
        <div class="card divided">
          <UiSwitch
            v-for="key in DESKTOP_SWITCHES"
            :key
            :label="t(`settings.${key}.label`)"
            :hint="t(`settings.${key}.hint`)"
            :model-value="settings.values[key]"
            @update:model-value="settings.choose({ [key]: $event })"
          />
        </div>
      </ViewSection>
      <ViewSection :title="t('diagnostics.title')"><DiagnosticsCard /></ViewSection>
      <p class="soft">{{ t('settings.version', { version: topics.host.version }) }}</p>
    </div>
  </ViewFrame>
</template>

<style scoped>
.settings {
  max-width: 46rem;
}
</style>
