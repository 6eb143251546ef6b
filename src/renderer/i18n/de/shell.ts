import type { Translation } from '..'

export const shell = {
  name: 'NowNext',
  windowTitle: '{view} – NowNext',
  views: 'Hauptmenü',
  more: 'Mehr',
  skip: 'Zur Ansicht springen',
  language: { label: 'Sprache', system: 'System' },
  failed: {
    title: 'Diese Ansicht ließ sich nicht anzeigen',
    text: 'Aufnahmen sind nicht betroffen. Die Ursache: {cause}',
    reload: 'Neu laden',
  },
  keys: {
    title: 'Tastenkürzel',
    control: 'Strg+',
    views: 'Die Ansichten, in der Reihenfolge der Seitenleiste',
    rows: 'Vorherige oder nächste Sendung einer Liste',
    done: 'Fertig',
  },
  starting: 'Wird gestartet…',
  running: 'Eine Aufnahme läuft | {count} Aufnahmen laufen',
  conflicts: 'Ein Konflikt | {count} Konflikte',
  connection: {
    lost: 'Verbindung verloren. Neuer Versuch…',
    lostHint: 'Wurde NowNext mit einem neuen Zugangstoken gestartet, öffnen Sie die dabei ausgegebene Adresse.',
    requestLost:
      'Die Verbindung zu NowNext ist unterbrochen, daher wurde dies vielleicht nicht ausgeführt. Prüfen Sie es, sobald sie wieder besteht.',
  },
  demo: {
    label: 'Demo',
    addTuner: 'Meinen Tuner hinzufügen',
    invented: 'Diese Sender sind erfunden.',
    invitation: 'Die kurzen Sendungen auf {channel} verspäten sich absichtlich. Sehen Sie, wie NowNext eine erwischt.',
    record: 'Nächste aufnehmen',
    booked: '„{title}“ ist für {time} angekündigt. NowNext wartet auf den tatsächlichen Beginn.',
    recording: '„{title}“ wird aufgenommen, mit Marken am tatsächlichen Beginn und Ende.',
    follow: 'Verfolgen',
  },
  capture: {
    label: 'Mitschnitt',
    open: 'Mitschnitt öffnen…',
    openTitle: 'Mitschnitt öffnen',
    openAction: 'Öffnen',
    path: 'Pfad des Mitschnitts',
    pathHint: 'Eine Transportstrom-Datei auf dem Computer, auf dem NowNext läuft.',
    asOf: '{name}, Stand {date}, {time}',
    close: 'Mitschnitt schließen',
    reading: '{path} wird gelesen…',
  },
} satisfies Translation['shell']
