import type { Translation } from '..'

export const whatsOn = {
  title: '今日の番組',
  show: '表示',
  tab: { now: '放送中', tonight: '今夜', reminders: '視聴予約' },
  from: '開始時刻',
  fromTime: '{time}以降',
  none: {
    now: '番組表に放送中の番組がありません',
    tonight: '番組表に今夜これからの番組がありません',
    text: '番組表は受信するにつれて埋まります。数分かかることがあります。',
    captureText: 'キャプチャにはこの時間帯の番組表がありません。',
  },
} satisfies Translation['whatsOn']
