import { dataMessages } from './data'
import { demoMessages } from './demo'
import { engineMessages } from './engine'
import { hostMessages } from './host'
import { lineupMessages } from './lineup'
import { interfaceMessages } from './interface'
import { isdbMessages } from './isdb'
import { mediaMessages } from './media'
import { playerMessages } from './player'
import { recordingMessages } from './recording'
import { scheduleMessages } from './schedule'
import { simulatorMessages } from './simulator'
import { sourceMessages } from './source'
import { storageMessages } from './storage'
import { streamMessages } from './stream'
import { xmltvMessages } from './xmltv'
import { textMessages } from './text'

/** Everything that the engine and its hosts say to a user. `{name}` stands for a parameter. */
export const english = {
  ...dataMessages,
  ...demoMessages,
  ...engineMessages,
  ...hostMessages,
  ...lineupMessages,
  ...interfaceMessages,
  ...isdbMessages,
  ...mediaMessages,
  ...playerMessages,
  ...recordingMessages,
  ...scheduleMessages,
  ...simulatorMessages,
  ...sourceMessages,
  ...storageMessages,
  ...streamMessages,
  ...xmltvMessages,
  ...textMessages,
}
