import { useTimeoutFn } from '@vueuse/core'
import { ref, type Ref } from 'vue'
import { formatChannelNumber, type Channel } from '@shared/channel'

/** Milliseconds after a digit in which another may follow. */
const ENTRY_PAUSE = 1500

export interface Zapping {
  /** The digits typed so far. */
  entry: Ref<string>
  step(by: 1 | -1): void
  /** A digit, or the dot of a two-part number. */
  type(digit: string): void
  confirm(): void
  cancel(): void
}

/** Where no channel has a number, they count from 1 in the list's order. */
function numbered(channels: readonly Channel[]): [number: string, channel: Channel][] {
  const hasNumbers = channels.some(({ number }) => number !== null)
  return channels.map((channel, index) => [hasNumbers ? formatChannelNumber(channel) : `${index + 1}`, channel])
}

/** Channel up and down in the list's order (IEC 62216 §9.5.3), and number entry. */
export function useZapping(
  channels: () => readonly Channel[],
  currentId: () => string,
  tune: (channel: Channel) => void,
  onUnknown: (number: string) => void,
): Zapping {
  const entry = ref('')
  const timer = useTimeoutFn(confirm, ENTRY_PAUSE, { immediate: false })

  function cancel(): void {
    timer.stop()
    entry.value = ''
  }

  function confirm(): void {
    const typed = entry.value
    cancel()
    if (!typed) return
    // ATSC's 7 is the first of 7.1, 7.2 and so on.
    const found = numbered(channels()).find(([number]) => `${number}.`.startsWith(`${typed.replace(/\.$/, '')}.`))
    if (found) tune(found[1])
    else onUnknown(typed)
  }

  function type(digit: string): void {
    const typed = (entry.value = (entry.value + digit).replace(/^0+(?=\d)/, ''))
    const mayGoOn = numbered(channels()).some(([number]) => number.length > typed.length && number.startsWith(typed))
    if (mayGoOn || typed === '0') timer.start()
    else confirm()
  }

  function step(by: 1 | -1): void {
    cancel()
    const list = channels()
    const next = list.at((list.findIndex(({ id }) => id === currentId()) + by) % list.length)
    if (next) tune(next)
  }

  return { entry, step, type, confirm, cancel }
}
