import {
  Boxes,
  CalendarClock,
  Clapperboard,
  LayoutGrid,
  ListChecks,
  RadioTower,
  ScanSearch,
  Settings,
  Tv,
} from '@lucide/vue'
import type { Component } from 'vue'
import { useBookings } from '../bookings/store'
import ChannelsView from '../channels/ChannelsView.vue'
import DataView from '../data/DataView.vue'
import GuideView from '../guide/GuideView.vue'
import type { TextKey } from '../i18n/catalogue'
import InspectorView from '../inspector/InspectorView.vue'
import RecordingsView from '../recordings/RecordingsView.vue'
import { useRecordings } from '../recordings/store'
import RulesView from '../rules/RulesView.vue'
import ScheduleView from '../schedule/ScheduleView.vue'
import SettingsView from '../settings/SettingsView.vue'
import TunersView from '../tuners/TunersView.vue'

export type ViewId =
  'guide' | 'channels' | 'recordings' | 'schedule' | 'rules' | 'tuners' | 'data' | 'inspector' | 'settings'

export interface View {
  id: ViewId
  title: TextKey
  icon: Component
  component: Component
  /** A number beside its link, while that is above zero. */
  alert?: { count: () => number; text: TextKey }
  /** It has no meaning in a capture, which has no future to plan. */
  needsTuners?: boolean
}

/** The first is where the window opens. */
export const VIEWS: readonly [View, ...View[]] = [
  { id: 'guide', title: 'guide.title', icon: LayoutGrid, component: GuideView },
  { id: 'channels', title: 'channels.title', icon: Tv, component: ChannelsView },
  {
    id: 'recordings',
    title: 'recordings.title',
    icon: Clapperboard,
    component: RecordingsView,
    alert: { count: () => useRecordings().running.length, text: 'shell.running' },
  },
  {
    id: 'schedule',
    title: 'schedule.title',
    icon: CalendarClock,
    component: ScheduleView,
    alert: { count: () => useBookings().conflicts.length, text: 'shell.conflicts' },
    needsTuners: true,
  },
  { id: 'rules', title: 'rules.title', icon: ListChecks, component: RulesView, needsTuners: true },
  { id: 'tuners', title: 'tuners.title', icon: RadioTower, component: TunersView, needsTuners: true },
  { id: 'data', title: 'data.title', icon: Boxes, component: DataView },
  { id: 'inspector', title: 'inspector.title', icon: ScanSearch, component: InspectorView },
  { id: 'settings', title: 'settings.title', icon: Settings, component: SettingsView },
]
