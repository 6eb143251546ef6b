import type { MessageTranslation } from '../translations'

export const scheduleMessages = {
  'booking.unknown': 'その予約はすでにありません。',
  'booking.unknownChannel': 'そのチャンネルはリストにありません。',
  'booking.unknownEvent': 'その番組は番組表からなくなりました。もう一度探すか、日時指定予約を使ってください。',
  'booking.over': 'その時刻は過ぎています。これからの時刻を選んでください。',
  'booking.notInCapture':
    'キャプチャでは予約できません。日時指定予約やルールを設定するには、キャプチャを閉じてください。',
  'booking.retry': '「{title}」は{time}に{channel}で録画し直します。',
  'plan.moved': '{time}の{channel}の放送に振り替えて録画します。{cause}',
  'plan.shortened': 'マージンを開始前{before}、終了後{after}に短縮します。{cause}',
  'plan.tunersBusy': '受信できるチューナーは{others}で使用します。',
  'plan.tunersNeeded': 'チューナーはほかの予約で使用します。',
  'plan.notReceived': '{channel}を受信できるチューナーがありません。',
  'plan.skippedByUser': 'この放送は手動でスキップしました。',
  'plan.alreadyRecorded': 'この回は{time}に録画済みです。',
  'plan.bookedElsewhere': 'この回は{time}の{channel}の放送で予約済みです。',
  'plan.willNotRecord': '「{title}」（{time}）は録画されません。{cause}',
  'plan.lowSpace':
    '今後24時間の予約には約{needed} GB必要ですが、{folder}の空きは{free} GBです。空き容量を増やすか、別のフォルダーを選んでください。',
  'rule.unknown': 'そのルールはすでにありません。',
  'rule.unknownZone': '{name}というタイムゾーンはありません。Asia/Tokyoのような名前を指定してください。',
  'rule.badExpression': 'この正規表現は使えません（{cause}）。先読み、後読み、後方参照には対応していません。',
  'rule.hugeExpression': 'この正規表現は大きすぎます。繰り返しの回数を減らしてください。',
  'rule.matchesEverything':
    'このルールではすべての番組が録画されます。キーワード、ジャンル、チャンネルのいずれかを指定してください。',
  'clock.wrong':
    'このコンピューターの時計が放送の時刻と{length}ずれています。NowNextは放送の時刻に従いますが、スリープ解除を正しく行うため時計を合わせてください。',
} satisfies MessageTranslation
