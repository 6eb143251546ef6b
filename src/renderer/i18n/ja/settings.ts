import type { Translation } from '..'

export const settings = {
  title: '設定',
  saved: '保存しました。',
  recording: '録画',
  demoApart: 'この設定はデモ専用です。お使いのチューナーの設定とは別になります。',
  folder: '録画フォルダー',
  marginsHint: '開始・終了の信号がずれた場合に備えて、番組の前後を余分に録画します。',
  overrunCap: '延長に追従する上限',
  overrunHint: '番組が延びたとき、予定の終了時刻からどこまで追従するかを決めます。',
  fileName: {
    label: 'ファイル名',
    fields: 'スラッシュでフォルダーを区切ります。使える項目：{fields}',
    presets: 'プリセット',
    plain: '番組名と日時',
    mediaServer: 'Plex・Jellyfin用',
  },
  export: '書き出し',
  ffmpeg: 'ffmpegのパス',
  ffmpegHint: '空欄にするとNowNextが自動で探します。',
  required: 'この項目は空欄にできません。',
  appearance: '表示',
  theme: { label: 'テーマ', system: 'システム', light: 'ライト', dark: 'ダーク' },
  desktop: 'デスクトップ',
  notifications: { label: '通知を表示する', hint: 'ウィンドウを閉じていても、録画についてお知らせします。' },
  startAtLogin: { label: 'ログイン時に起動する', hint: '録画するにはNowNextが起動している必要があります。' },
  wakeFromSleep: {
    label: '録画のためにスリープを解除する',
    hint: 'システムが対応している場合に使えます。管理者の許可が必要なことがあります。',
  },
  version: 'NowNext {version}',
} satisfies Translation['settings']
