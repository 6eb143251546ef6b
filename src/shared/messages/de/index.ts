import type { MessageTranslation } from '../translations'
import { dataMessages } from './data'
import { demoMessages } from './demo'
import { engineMessages } from './engine'
import { hostMessages } from './host'
import { interfaceMessages } from './interface'
import { isdbMessages } from './isdb'
import { lineupMessages } from './lineup'
import { mediaMessages } from './media'
import { playerMessages } from './player'
import { recordingMessages } from './recording'
import { scheduleMessages } from './schedule'
import { sourceMessages } from './source'
import { storageMessages } from './storage'
import { streamMessages } from './stream'
import { textMessages } from './text'
import { xmltvMessages } from './xmltv'

/** German, machine-translated. docs/translating.md has the terms to keep to. */
export default {
  ...dataMessages,
  ...demoMessages,
  ...engineMessages,
  ...hostMessages,
  ...interfaceMessages,
  ...isdbMessages,
  ...lineupMessages,
  ...mediaMessages,
  ...playerMessages,
  ...recordingMessages,
  ...scheduleMessages,
  ...sourceMessages,
  ...storageMessages,
  ...streamMessages,
  ...textMessages,
  ...xmltvMessages,
} satisfies MessageTranslation
