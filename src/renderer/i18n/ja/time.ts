import type { Translation } from '..'

export const time = {
  today: '今日',
  tomorrow: '明日',
  yesterday: '昨日',
  range: '{from}〜{to}',
  dayAndTime: '{day} {time}',
  seconds: '{seconds}秒',
  minutes: '{minutes}分',
  minutesSeconds: '{minutes}分{seconds}秒',
  hours: '{hours}時間',
  hoursMinutes: '{hours}時間{minutes}分',
  left: '残り{duration}',
  clock: { label: '時刻表示', system: 'システム', twelve: '12時間制', twentyFour: '24時間制' },
  everyDay: '毎日',
} satisfies Translation['time']
