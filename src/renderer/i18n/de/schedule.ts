import type { Translation } from '..'

export const schedule = {
  title: 'Zeitplan',
  tuners: 'Tuner jetzt',
  tuner: 'Tuner {number}',
  tunerOf: 'Tuner {number} · {source}',
  unknownTuner: 'Ein nicht mehr gelisteter Tuner',
  idle: 'Frei',
  purpose: {
    guide: 'Lädt den Programmführer',
    inspect: 'Analyse läuft',
    scan: 'Suchlauf läuft',
    data: 'Empfängt Daten',
    watch: 'Wartet auf einen Beginn',
    live: 'Zeigt Live-TV',
    recording: 'Aufnahme läuft',
  },
  signal: { noLock: 'Kein Signal', strength: 'Stärke {value}', quality: 'Qualität {value}' },
  notRecorded: 'Wird nicht aufgenommen',
  allFit: 'Jede Vormerkung hat einen Tuner.',
  withMargins: 'Mit Vor- und Nachlauf: {time}',
  moreDays: 'Spätere Tage anzeigen',
  empty: { title: 'Nichts geplant', text: 'Jede Vormerkung erscheint hier unter dem Tuner, der sie aufnehmen wird.' },
} satisfies Translation['schedule']
