import type { Translation } from '..'

export const ui = {
  cancel: 'Abbrechen',
  close: 'Schließen',
  save: 'Speichern',
  edit: 'Bearbeiten',
  delete: 'Löschen',
  dismiss: 'Ausblenden',
  tryAgain: 'Erneut versuchen',
  browse: 'Durchsuchen…',
  untitled: 'Sendung ohne Titel',
  showMore: 'Mehr anzeigen (noch {count})',
  messages: 'Meldungen',
  weekdays: 'Tage',
  unitOf: 'Einheit für „{label}“',
  unit: { seconds: 'Sek.', minutes: 'Min.', hours: 'Std.' },
  durationRange: 'Geben Sie eine Dauer von {least} bis {most} ein.',
} satisfies Translation['ui']
