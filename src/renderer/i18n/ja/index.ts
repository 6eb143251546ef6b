import type { Translation } from '..'
import { bookings } from './bookings'
import { channels } from './channels'
import { data } from './data'
import { diagnostics } from './diagnostics'
import { guide } from './guide'
import { inspector } from './inspector'
import { isdb } from './isdb'
import { player } from './player'
import { recordings } from './recordings'
import { reminders } from './reminders'
import { rules } from './rules'
import { schedule } from './schedule'
import { search } from './search'
import { settings } from './settings'
import { shell } from './shell'
import { text } from './text'
import { time } from './time'
import { tuners } from './tuners'
import { ui } from './ui'
import { xmltv } from './xmltv'
import { whatsOn } from './whats-on'

/** Japanese, machine-translated. docs/translating.md has the terms to keep to. */
export default {
  bookings,
  channels,
  data,
  diagnostics,
  guide,
  inspector,
  isdb,
  player,
  recordings,
  reminders,
  rules,
  schedule,
  search,
  settings,
  shell,
  text,
  time,
  tuners,
  ui,
  xmltv,
  whatsOn,
} satisfies Translation
