import type { Translation } from '..'

export const isdb = {
  sharedWith: 'Wie {channel}',
  shared: 'Wie der Hauptsender',
  showOriginal: 'Auf {channel} anzeigen',
  facts: { relay: 'Fortsetzung auf', moved: 'Verlegt von', copying: 'Kopieren', output: 'Ausgabe' },
  otherService: 'Dienst {serviceId}',
  copying: {
    free: 'Erlaubt',
    broadcaster: 'Nach Vorgabe des Senders',
    once: 'Eine Generation',
    counted: 'Begrenzte Zahl von Kopien',
    never: 'Nicht erlaubt',
    heldFor: 'Nicht erlaubt, Zwischenspeichern für {time} möglich',
    held: 'Nicht erlaubt, Zwischenspeichern möglich',
  },
  output: { free: 'Nicht beschränkt', reduced: 'Verringerte Bildqualität', protected: 'Geschützte digitale Ausgabe' },
} satisfies Translation['isdb']
