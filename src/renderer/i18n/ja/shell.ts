import type { Translation } from '..'

export const shell = {
  name: 'NowNext',
  windowTitle: '{view} – NowNext',
  views: 'メインメニュー',
  more: 'その他',
  skip: '本文へ移動',
  language: { label: '言語', system: 'システム' },
  failed: {
    title: 'この画面を表示できませんでした',
    text: '録画には影響ありません。原因：{cause}',
    reload: '再読み込み',
  },
  keys: {
    title: 'キーボードショートカット',
    control: 'Ctrl+',
    views: '各画面（サイドバーの並び順）',
    rows: '一覧の前後の番組',
    done: '完了',
  },
  starting: '起動しています…',
  running: '{count}件を録画中',
  conflicts: '予約重複{count}件',
  connection: {
    lost: '接続が切れました。再接続しています…',
    lostHint: 'NowNextを新しいアクセストークンで再起動した場合は、起動時に表示されたアドレスを開いてください。',
    requestLost:
      'NowNextとの接続が切れたため、この操作は実行されていない可能性があります。再接続後に確認してください。',
  },
  demo: {
    label: 'デモ',
    addTuner: 'チューナーを追加',
    invented: 'これらは架空のチャンネルです。',
    invitation: '{channel}の短い番組は、わざと遅れて放送されます。NowNextの追従をお試しください。',
    record: '次の番組を録画',
    booked: '「{title}」は{time}開始の予定です。NowNextは実際の開始を待ちます。',
    recording: '「{title}」を録画し、実際の開始と終了にマークを付けています。',
    follow: '経過を見る',
  },
  capture: {
    label: 'キャプチャ',
    open: 'キャプチャを開く…',
    openTitle: 'キャプチャを開く',
    openAction: '開く',
    path: 'キャプチャのパス',
    pathHint: 'NowNextが動作しているコンピューター上の、トランスポートストリームのファイルです。',
    asOf: '{name}（{date} {time}時点）',
    close: 'キャプチャを閉じる',
    reading: '{path}を読み込んでいます…',
  },
} satisfies Translation['shell']
