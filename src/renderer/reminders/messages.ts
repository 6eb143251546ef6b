export const remindersText = {
  label: 'Reminder',
  add: 'Remind me',
  remove: 'Remove reminder',
  addFor: 'Remind me of “{title}”',
  removeFor: 'Remove the reminder of “{title}”',
  added: 'You will be reminded of “{title}” just before it starts.',
  due: '“{title}” on {channel}, {time}',
  vanished: 'No longer in the guide',
  none: {
    title: 'No reminders',
    text: 'Press the bell beside a programme, and NowNext tells you just before it starts, even if it moves.',
  },
}
