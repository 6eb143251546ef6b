export const timeText = {
  today: 'Today',
  tomorrow: 'Tomorrow',
  yesterday: 'Yesterday',
  range: '{from}–{to}',
  dayAndTime: '{day}, {time}',
  seconds: '{seconds} s',
  minutes: '{minutes} min',
  minutesSeconds: '{minutes} min {seconds} s',
  hours: '{hours} h',
  hoursMinutes: '{hours} h {minutes} min',
  left: '{duration} left',
  everyDay: 'Every day',
}
