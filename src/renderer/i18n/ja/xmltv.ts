import type { Translation } from '..'

export const xmltv = {
  title: 'XMLTV番組表',
  location: 'ファイルまたはアドレス',
  hint: '放送の番組表にない情報を補い、1日2回読み込み直します。gzip形式も使えます。',
  import: '取り込む',
  remove: '削除',
  outcome: '{time}に読み込み：{channels}チャンネル中{matched}チャンネル、{programmes}番組。',
  nothing: 'お使いのチャンネルの今後の番組がありません。日付と、下のチャンネルの対応付けを確認してください。',
  matches: 'チャンネルの対応付け',
  find: 'チャンネルを検索',
  automatic: '名前で判別：{name}',
  unmatched: '名前で判別：該当なし',
  byName: '名前で判別',
  none: 'なし',
} satisfies Translation['xmltv']
