import type { Translation } from '..'

export const settings = {
  title: 'Einstellungen',
  saved: 'Gespeichert.',
  recording: 'Aufnahme',
  demoApart: 'Diese Werte gelten nur für die Demo. Ihre Tuner haben eigene.',
  folder: 'Aufnahmeordner',
  marginsHint: 'Zusätzliche Zeit vor und nach einer Sendung, falls ihre Signale nicht stimmen.',
  overrunCap: 'Längste Überziehung',
  overrunHint: 'So lange wird eine verspätete Sendung über ihr angekündigtes Ende hinaus verfolgt.',
  fileName: {
    label: 'Dateiname',
    fields: 'Ein Schrägstrich beginnt einen Ordner. Felder: {fields}',
    presets: 'Vorlagen',
    plain: 'Titel, Datum und Uhrzeit',
    mediaServer: 'Plex und Jellyfin',
  },
  export: 'Export',
  ffmpeg: 'Pfad von ffmpeg',
  ffmpegHint: 'Ohne Eingabe sucht NowNext selbst danach.',
  required: 'Dieses Feld darf nicht leer sein.',
  appearance: 'Darstellung',
  theme: { label: 'Design', system: 'System', light: 'Hell', dark: 'Dunkel' },
  desktop: 'Desktop',
  notifications: {
    label: 'Benachrichtigungen anzeigen',
    hint: 'Für Meldungen zu Aufnahmen, auch bei geschlossenem Fenster.',
  },
  startAtLogin: { label: 'Bei der Anmeldung starten', hint: 'Zum Aufnehmen muss NowNext laufen.' },
  wakeFromSleep: {
    label: 'Computer für Aufnahmen aufwecken',
    hint: 'Sofern das System es zulässt. Dazu können Administratorrechte nötig sein.',
  },
  version: 'NowNext {version}',
} satisfies Translation['settings']
