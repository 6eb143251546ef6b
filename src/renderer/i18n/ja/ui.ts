import type { Translation } from '..'

export const ui = {
  cancel: 'キャンセル',
  close: '閉じる',
  save: '保存',
  edit: '編集',
  delete: '削除',
  dismiss: '閉じる',
  tryAgain: '再試行',
  browse: '参照…',
  untitled: '番組名なし',
  showMore: 'さらに表示（残り{count}件）',
  messages: 'メッセージ',
  weekdays: '曜日',
  unitOf: '「{label}」の単位',
  unit: { seconds: '秒', minutes: '分', hours: '時間' },
  durationRange: '{least}から{most}までの長さを入力してください。',
} satisfies Translation['ui']
