import type { MessageTranslation } from '../translations'

export const mediaMessages = {
  'export.noFfmpeg':
    '書き出しに必要なffmpegが見つかりません。インストールする（Debian、Ubuntu：apt install ffmpeg、macOS：brew install ffmpeg、Windows：winget install ffmpeg）か、設定でパスを指定してください。',
  'export.notTransportStream': '{path}はトランスポートストリームではありません。録画かキャプチャを指定してください。',
  'export.emptyFile': '{path}は空のため、書き出せません。',
  'export.nothingToPlay':
    '{path}には読み取れる映像や音声がありません。スクランブルされているか、番組表しか入っていない可能性があります。',
  'export.noSound': '{path}には書き出せる音声がありません。',
  'export.noSubtitles':
    '{path}の番組には文字放送の字幕がありません。DVB字幕は画像のため、MKVかTSで書き出すと残ります。',
  'export.nothingMarked': '{path}のマークの間には受信したデータがないため、書き出せません。',
  'export.sameFile': '{path}は元の録画のため、上書きできません。別の名前にしてください。',
  'export.ffmpegFailed': 'ffmpegで書き出せませんでした：{cause}',
  'export.noSpace':
    'ディスクの空きが足りません。空き{free} GBのうち{reserved} GBは、今後24時間の録画用に確保されています。不要なものを削除してから、もう一度書き出してください。',
  'export.interrupted': '書き出しが中断されたため、ファイルは作成されませんでした。',
  'export.otherCodec':
    '放送の途中でコーデックが変わり、無変換では対応できないため、{seconds}秒分の映像または音声が欠けています。MP4ならすべて書き出せます。',
  'export.unreadableStretch': '映像または音声を読み取れない{seconds}秒分を除きました。',
  'export.failed': '「{title}」を書き出せませんでした。{cause}',
  'export.noFile': '書き出したファイルがありません。移動または削除された可能性があります。',
  'export.inUse': '「{title}」は書き出し中です。終わるまで待つか、中止してください。',
  'export.chapter': 'パート{number}',
} satisfies MessageTranslation
