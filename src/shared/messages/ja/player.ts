import type { MessageTranslation } from '../translations'

export const playerMessages = {
  'player.noFfmpeg':
    '再生に必要なffmpegが見つかりません。インストールする（Debian、Ubuntu：apt install ffmpeg、macOS：brew install ffmpeg、Windows：winget install ffmpeg）か、設定でパスを指定してください。',
  'player.ffmpegFailed': 'ffmpegで再生できませんでした：{cause}',
  'player.gone': 'プレーヤーとNowNextの接続が切れました。',
  'player.tooMany': 'すでに{count}個のプレーヤーが開いています。先にどれかを閉じてください。',
  'player.notInCapture': 'このキャプチャには{channel}の映像と音声がありません。チャンネル情報だけが入っています。',
  'player.emptyFile': '{path}には映像も音声もありません。',
  'player.notYet': 'まだ何も録画されていません。少し待ってからお試しください。',
  'player.nothingToPlay': '再生できる映像や音声がありません。',
  'player.scrambled': 'スクランブルされています。NowNextは解除しません。',
  'player.partlyScrambled': '映像または音声がスクランブルされています。NowNextは解除しません。',
  'player.noPicture': '映像が届いていません。音声のみです。',
  'player.noSound': '音声が届いていません。映像のみです。',
  'player.noRoute': '{channel}を受信できるチューナーがありません。チャンネルスキャンをやり直してください。',
  'player.tunerRecording':
    '録画を優先してチューナーを使っています。チューナーが空くと{channel}に戻ります。録画中と同じ物理チャンネルの放送は視聴できます。',
  'player.tunerBusy': 'すべてのチューナーをほかのプレーヤーが使用中です。空きしだい{channel}を表示します。',
  'player.signalLost':
    '信号がありません。アンテナ、ケーブル、チューナーとの接続を確認してください。NowNextは受信を試み続けます。',
  'player.cannotReceive': '{channel}を受信できません。{cause}',
  'player.offAir': '{channel}は放送休止中です。',
  'player.notRunning': '{channel}は現在放送していません。',
  'player.backAt': '{cause}次の番組は{time}からです。',
  'player.notInMultiplex':
    '{channel}はこの物理チャンネルからなくなりました。移動した可能性があるため、チャンネルスキャンをやり直してください。',
  'player.silentService': '{channel}から映像も音声も届いていません。このまま待機します。',
  'player.beganFromBuffer': 'ライブ視聴していた{seconds}秒分を含めて、録画を開始しました。',
  'player.wrongPin': '暗証番号が違います。',
  'player.pinPause': '暗証番号の誤りが続きました。{seconds}秒後にもう一度お試しください。',
  'player.pinForExternal': '視聴年齢制限は外部プレーヤーには適用されないため、先に暗証番号を入力してください。',
  'player.noExternalPlayer': 'mpvもVLCも見つかりません。どちらかをインストールするか、設定でパスを指定してください。',
  'player.externalFailed': '{path}を起動できませんでした：{cause}',
} satisfies MessageTranslation
