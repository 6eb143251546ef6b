import type { Translation } from '..'

export const isdb = {
  sharedWith: '{channel}と同じ',
  shared: 'メインチャンネルと同じ',
  showOriginal: '{channel}で表示',
  facts: { relay: 'リレー先', moved: '移動元', copying: 'コピー制御', output: '出力制限' },
  otherService: 'サービス{serviceId}',
  copying: {
    free: 'コピー可',
    broadcaster: '放送局の定義による',
    once: '1世代のみコピー可',
    counted: '個数制限コピー可',
    never: 'コピー禁止',
    heldFor: 'コピー禁止（{time}まで一時蓄積可）',
    held: 'コピー禁止（一時蓄積可）',
  },
  output: { free: '制限なし', reduced: '解像度制限あり', protected: 'デジタル出力保護あり' },
} satisfies Translation['isdb']
