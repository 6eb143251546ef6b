import type { Translation } from '..'

export const reminders = {
  label: '視聴予約',
  add: '視聴予約',
  remove: '視聴予約を取り消す',
  addFor: '「{title}」を視聴予約',
  removeFor: '「{title}」の視聴予約を取り消す',
  added: '「{title}」の開始直前にお知らせします。',
  due: '「{title}」{channel}、{time}',
  vanished: '番組表からなくなりました',
  none: {
    title: '視聴予約はありません',
    text: '番組の横のベルを押すと、放送時間が変わっても開始直前にお知らせします。',
  },
} satisfies Translation['reminders']
