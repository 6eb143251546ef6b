import type { MessageTranslation } from '../translations'

export const textMessages = {
  'text.tableTooLarge': '{name}は圧縮テキスト用のテーブルではありません。1 MBを超えています。',
  'text.tableBadLine':
    '{name}は圧縮テキスト用のテーブルではありません。{line}行目が「前の文字:符号:文字:」の形式ではありません。',
  'text.tableClash': '{name}は使えません。{line}行目の符号が前の符号と衝突しています。',
  'text.tableNoStart': '{name}は圧縮テキスト用のテーブルではありません。START行がありません。',
  'text.tableMissing':
    '一部の番組情報は圧縮されています。「設定」の「番組表の文字」でテーブル{id}（freesat.t{id}）を追加するまで空欄になります。',
  'inspector.noSuchMultiplex': 'その物理チャンネルはチャンネルリストにありません。',
} satisfies MessageTranslation
