import { computed } from 'vue'
import { formatMessage, type Message } from '@shared/messages'
import { wordingFor } from '@shared/messages/translations'
import { engineTranslation, habits } from './habits'

const wording = computed(() => wordingFor(habits.value, engineTranslation.value))

/** Puts one of the engine's messages into words. */
export function say(message: Message): string {
  return formatMessage(message, wording.value)
}
