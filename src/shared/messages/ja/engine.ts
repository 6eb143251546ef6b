import type { MessageTranslation } from '../translations'

export const engineMessages = {
  'engine.unexpected': 'NowNextの内部でエラーが発生しました：{cause}',
  'engine.unknownRequest': 'NowNextに{name}という要求はありません。',
  'engine.badRequest': 'この内容は使えません：{cause}',
  'engine.desktopOnly': 'この操作はデスクトップアプリでのみ行えます。',
  'engine.badFfmpeg': '{path}はffmpegとして実行できません。ffmpeg本体を選ぶか、設定を空欄にしてください。',
} satisfies MessageTranslation
