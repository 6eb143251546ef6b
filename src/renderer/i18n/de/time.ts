import type { Translation } from '..'

export const time = {
  today: 'Heute',
  tomorrow: 'Morgen',
  yesterday: 'Gestern',
  range: '{from}–{to}',
  dayAndTime: '{day}, {time}',
  seconds: '{seconds} s',
  minutes: '{minutes} min',
  minutesSeconds: '{minutes} min {seconds} s',
  hours: '{hours} h',
  hoursMinutes: '{hours} h {minutes} min',
  left: 'noch {duration}',
  clock: { label: 'Uhrzeit', system: 'System', twelve: '12 Stunden', twentyFour: '24 Stunden' },
  everyDay: 'Täglich',
} satisfies Translation['time']
