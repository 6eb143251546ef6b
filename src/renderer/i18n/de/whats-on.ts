import type { Translation } from '..'

export const whatsOn = {
  title: 'Was läuft',
  show: 'Anzeigen',
  tab: { now: 'Jetzt', tonight: 'Heute Abend', reminders: 'Erinnerungen' },
  from: 'Frühester Beginn',
  fromTime: 'Ab {time}',
  none: {
    now: 'Laut Programmführer läuft gerade nichts',
    tonight: 'Für heute Abend steht nichts mehr im Programmführer',
    text: 'Er füllt sich, während die Sender ihn übertragen. Das kann einige Minuten dauern.',
    captureText: 'Der Mitschnitt enthält für diese Zeit kein Programm.',
  },
} satisfies Translation['whatsOn']
