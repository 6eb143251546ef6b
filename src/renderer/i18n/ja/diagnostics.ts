import type { Translation } from '..'

export const diagnostics = {
  title: '診断情報',
  hint: '不具合の報告用に、バージョン、チューナー、最近の録画、ログをまとめます。パスワード、キー、アクセストークンは含みません。',
  copy: '診断情報をコピー',
  copied: '診断情報をコピーしました。',
  copyByHand: 'ブラウザーでコピーできませんでした。テキストを選択してコピーしてください。',
} satisfies Translation['diagnostics']
