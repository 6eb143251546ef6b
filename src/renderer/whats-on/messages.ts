export const whatsOnText = {
  title: 'What’s on',
  show: 'Show',
  tab: { now: 'On now', tonight: 'Tonight', reminders: 'Reminders' },
  from: 'Earliest start',
  fromTime: 'From {time}',
  none: {
    now: 'The guide has nothing on now',
    tonight: 'The guide has nothing more for tonight',
    text: 'It fills in as the broadcasters send it, which can take some minutes.',
    captureText: 'The capture holds no guide for this time.',
  },
}
