import type { MessageTranslation } from '../translations'

export const hostMessages = {
  'desktop.cannotStart': 'NowNextを起動できません',
  'desktop.open': 'NowNextを開く',
  'desktop.quit': 'NowNextを終了',
  'desktop.recording': '録画中：「{title}」{channel}',
  'desktop.next': '次の予約：「{title}」{channel}、{start}',
  'desktop.nothingBooked': '予約はありません',
  'desktop.stillRunning':
    '録画のため、NowNextは動作を続けます。終了するには、メニューの「NowNextを終了」を選んでください。',
  'desktop.quitWhileRecording': '「{title}」を録画中です。',
  'desktop.quitWhileDue': '「{title}」を{start}に録画する予定です。',
  'desktop.quitWhileExporting': '「{title}」を書き出し中です。次回の起動時に最初からやり直します。',
  'desktop.quitDetail':
    '録画と書き出しは、NowNextの動作中にだけ行われます。ウィンドウを閉じて、動作を続けることもできます。',
  'desktop.keepRunning': '終了しない',
  'desktop.quitAnyway': '終了する',
  'desktop.chooseCapture': 'キャプチャを開く',
  'desktop.chooseFolder': 'フォルダーを選択',
  'desktop.chooseProgram': 'プログラムを選択',
  'desktop.captureFiles': 'トランスポートストリーム',
  'desktop.allFiles': 'すべてのファイル',
  'desktop.loginFailed': 'ログイン時の起動設定を変更できませんでした：{cause}',
  'desktop.wakeFailed':
    '{program}が失敗したため、録画時にスリープを解除できません（{cause}）。NowNextに実行を許可するか、スリープしないようにしてください。',
} satisfies MessageTranslation
