import type { Translation } from '..'

export const schedule = {
  title: '予約状況',
  tuners: 'チューナーの状態',
  tuner: 'チューナー{number}',
  tunerOf: 'チューナー{number} · {source}',
  unknownTuner: 'リストにないチューナー',
  idle: '待機中',
  purpose: {
    guide: '番組表を取得中',
    inspect: '解析中',
    scan: 'スキャン中',
    data: 'データ受信中',
    watch: '開始待ち',
    live: 'ライブ視聴中',
    recording: '録画中',
  },
  signal: { noLock: '信号なし', strength: '強度 {value}', quality: '品質 {value}' },
  notRecorded: '録画されない予約',
  allFit: 'すべての予約にチューナーを割り当て済みです。',
  withMargins: 'マージン込み：{time}',
  moreDays: '先の日付を表示',
  empty: { title: '予約はありません', text: '予約は、録画に使うチューナーごとにここに表示されます。' },
} satisfies Translation['schedule']
