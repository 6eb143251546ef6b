import type { Translation } from '..'

export const reminders = {
  label: 'Erinnerung',
  add: 'Erinnern',
  remove: 'Nicht erinnern',
  addFor: 'An „{title}“ erinnern',
  removeFor: 'Erinnerung an „{title}“ entfernen',
  added: 'Sie werden kurz vor Beginn an „{title}“ erinnert.',
  due: '„{title}“ auf {channel}, {time}',
  vanished: 'Nicht mehr im Programmführer',
  none: {
    title: 'Keine Erinnerungen',
    text: 'Drücken Sie die Glocke neben einer Sendung. NowNext meldet sich dann kurz vor Beginn, auch wenn sie sich verschiebt.',
  },
} satisfies Translation['reminders']
