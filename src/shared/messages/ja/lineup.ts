import type { MessageTranslation } from '../translations'

export const lineupMessages = {
  'lineup.unknownChannel': 'そのチャンネルはリストにありません。',
  'lineup.unknownSource': 'そのソースは登録されていません。もう一度追加してください。',
  'lineup.notExported': '{count}チャンネルは、プレーヤーで開けるアドレスがないため除きました。',
  'list.tooLarge': '{name}は{megabytes} MiBを超えており、チャンネルリストとしては大きすぎます。',
  'list.tooManyLines': '{name}は{limit}行を超えており、チャンネルリストとしては長すぎます。',
  'list.tooManyBad': '{name}には使えない行が{limit}行を超えてあります。{line}行目：{cause}',
  'list.empty': '{name}にはチャンネルも物理チャンネルも記載されていません。',
  'list.unusable': '{name}はdvbv5、VDR、zap、SAT>IP M3Uのリストではないか、使える行がありません。{line}行目：{cause}',
  'list.notChannel': '「{value}」はチャンネルでも物理チャンネルでもありません。',
  'list.notProperty': '「{value}」は、[タイトル]の下にある「キー = 値」の行ではありません。',
  'list.repeated': '「{value}」は前の行と矛盾します。その上の[タイトル]が抜けていないか確認してください。',
  'list.notSatip':
    '「{value}」は選局情報付きのSAT>IPアドレスではありません。通常のストリームはソースとして追加してください。',
  'list.system': '「{value}」はNowNextで選局できる伝送方式ではありません。',
  'list.frequency': '「{value}」はこの伝送方式の周波数ではありません。',
  'list.polarisation': '「{value}」は偏波の値ではありません。H、V、L、Rのいずれかにしてください。',
  'list.symbolRate': '「{value}」はシンボルレートではありません。',
  'list.bandwidth': '「{value}」は帯域幅ではありません。',
  'list.plp': '「{value}」は0〜255のPLP番号またはストリーム番号ではありません。',
  'list.position': '「{value}」は0〜254の衛星番号ではありません。',
  'list.serviceId': '「{value}」は0〜65535のサービスIDではありません。',
  'list.severalSatellites':
    '{name}には複数の衛星（{satellites}）が含まれます。それぞれのDiSEqC入力を指定してください。',
  'scan.unknownSatellite':
    '{satellite}のトランスポンダーは内蔵されていません。スキャンファイルを取り込むか、次から選んでください：{choices}',
  'scan.nothingToTry': '{source}で受信できる方式の物理チャンネルがありません。',
  'scan.noOwnList': '{source}はリストを持っていません。帯域、衛星、ファイルのいずれかを選んでください。',
  'scan.noneKnown': '{source}ではまだ何も見つかっていません。帯域、衛星、ファイルのいずれかを選んでください。',
  'scan.noSignal':
    '{source}で信号が見つかりませんでした。アンテナケーブルと、この帯域に対応しているかを確認してください。',
  'scan.noServices': '{multiplex}には信号がありますが、サービスの一覧を取得できませんでした。',
  'scan.someBusy': '{count}件の物理チャンネルをスキャンできませんでした。{cause}',
  'scan.cancelled': 'チャンネルが見つかる前にスキャンを中止しました。',
} satisfies MessageTranslation
