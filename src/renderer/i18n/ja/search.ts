import type { Translation } from '..'

export const search = {
  title: '番組検索',
  field: '番組表を検索',
  inText: '番組内容も検索',
  results: '検索結果',
  count: '{total}件',
  moreThan: '{number}+',
  firstOf: '{total}件中、最初の{shown}件',
  reading: '番組表を読み込んでいます…',
  makeRule: '該当番組をすべて録画',
  manyQuestion: {
    title: '{total}件の番組を録画しますか？',
    body: 'この検索をルールにすると、現在該当する番組と今後該当する番組を予約します。「予約ルール」で変更できます。',
  },
  invitation: {
    title: '番組名、出演者、話題で検索',
    text: 'すべての語を含む番組を探します。ひと続きの語句は "引用符" で囲み、除く語は -除外 のようにマイナスを付けます。全角と半角、ひらがなとカタカナ、大文字と小文字は区別しません。',
  },
  none: {
    title: '見つかりませんでした',
    text: '放送中または放送予定の番組に該当するものがありません。語句を減らしてみてください。',
  },
  filtered: '一部のチャンネルやジャンルが絞り込みで除かれています。',
  widen: '絞り込みを解除',
  failed: { title: '番組表を検索できません', notLoaded: 'NowNextの一部を読み込めませんでした。' },
  record: '「{title}」を録画',
  cancel: '「{title}」の予約を取り消す',
  otherAirings: 'ほかの放送',
  moreAirings: 'ほか{count}件',
  sameTitle: 'この番組名で検索',
} satisfies Translation['search']
