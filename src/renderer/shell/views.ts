import {
  Boxes,
  CalendarClock,
  Clapperboard,
  LayoutGrid,
  ListChecks,
  RadioTower,
  ScanSearch,
  Search,
  Settings,
  Sofa,
  Tv,
} from '@lucide/vue'
import type { Component } from 'vue'
import { useBookings } from '../bookings/store'
import GuideView from '../guide/GuideView.vue'
import type { TextKey } from '../i18n/catalogue'
import { useRecordings } from '../recordings/store'
import SearchView from '../search/SearchView.vue'
import { lazyView } from './lazy-view'

export type ViewId =
  | 'guide'
  | 'whats-on'
  | 'search'
  | 'channels'
  | 'recordings'
  | 'schedule'
  | 'rules'
  | 'tuners'
  | 'data'
  | 'inspector'
  | 'settings'

export interface View {
  id: ViewId
  title: TextKey
  icon: Component
  component: Component
  /** A phone's bar shows the everyday views, with the rest under More. Tools stand apart, at the sidebar's foot. */
  rank?: 'everyday' | 'tool'
  /** A number beside its link, while that is above zero. */
  alert?: { count: () => number; text: TextKey }
  /** It has no meaning in a capture, which has no future to plan. */
  needsTuners?: boolean
}

/** The first is where the window opens. */
export const VIEWS: readonly [View, ...View[]] = [
  { id: 'guide', title: 'guide.title', icon: LayoutGrid, component: GuideView, rank: 'everyday' },
  {
    id: 'whats-on',
    title: 'whatsOn.title',
    icon: Sofa,
    component: lazyView(() => import('../whats-on/WhatsOnView.vue')),
    rank: 'everyday',
  },
  // Not lazy: typing begins the moment its key is pressed.
  { id: 'search', title: 'search.title', icon: Search, component: SearchView, rank: 'everyday' },
  {
    id: 'channels',
    title: 'channels.title',
    icon: Tv,
    component: lazyView(() => import('../channels/ChannelsView.vue')),
  },
  {
    id: 'recordings',
    title: 'recordings.title',
    icon: Clapperboard,
    component: lazyView(() => import('../recordings/RecordingsView.vue')),
    rank: 'everyday',
    alert: { count: () => useRecordings().running.length, text: 'shell.running' },
  },
  {
    id: 'schedule',
    title: 'schedule.title',
    icon: CalendarClock,
    component: lazyView(() => import('../schedule/ScheduleView.vue')),
    alert: { count: () => useBookings().conflicts.length, text: 'shell.conflicts' },
    needsTuners: true,
  },
  {
    id: 'rules',
    title: 'rules.title',
    icon: ListChecks,
    component: lazyView(() => import('../rules/RulesView.vue')),
    needsTuners: true,
  },
  {
    id: 'tuners',
    title: 'tuners.title',
    icon: RadioTower,
    component: lazyView(() => import('../tuners/TunersView.vue')),
    rank: 'tool',
    needsTuners: true,
  },
  {
    id: 'data',
    title: 'data.title',
    icon: Boxes,
    component: lazyView(() => import('../data/DataView.vue')),
    rank: 'tool',
  },
  {
    id: 'inspector',
    title: 'inspector.title',
    icon: ScanSearch,
    component: lazyView(() => import('../inspector/InspectorView.vue')),
    rank: 'tool',
  },
  {
    id: 'settings',
    title: 'settings.title',
    icon: Settings,
    component: lazyView(() => import('../settings/SettingsView.vue')),
    rank: 'tool',
  },
]
