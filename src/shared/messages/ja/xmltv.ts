import type { MessageTranslation } from '../translations'

export const xmltvMessages = {
  'xmltv.choose': 'XMLTV番組表を選択',
  'xmltv.tooLarge': '{name}は上限の{limit} MBを超えています。提供元でチャンネル数か日数を減らしてください。',
  'xmltv.refused': '{name}のサーバーがステータス{status}を返しました。アドレスを確認してください。',
  'xmltv.unreachable': '{name}を取得できません（{cause}）。アドレスと接続を確認してください。',
  'xmltv.silent': '{name}のサーバーが応答しなくなりました。しばらくしてからお試しください。',
  'xmltv.badGzip': '{name}は破損しているか、途中で切れたgzipファイルです。取得し直してください。',
  'xmltv.notXmltv':
    '{name}はtv要素で始まっておらず、XMLTV番組表ではありません。.xmlか.xml.gzの番組表を選んでください。',
  'xmltv.cutShort': '{name}は{line}行目で途切れています。取得し直してください。',
  'xmltv.tooDeep': '{name}は{line}行目で要素の入れ子が{limit}階層を超えており、XMLTV番組表として不正です。',
  'xmltv.hugeElement':
    '{name}の{line}行目に{limit}文字を超える要素があります。タグが閉じられているか確認してください。',
  'xmltv.unknownEncoding': '{name}の文字コード{encoding}にNowNextは対応していません。UTF-8で保存してください。',
  'xmltv.guessedEncoding':
    '{name}はUTF-8ではなく文字コードの指定もないため、Windows-1252として読み込みました。文字化けする場合はUTF-8で保存してください。',
  'xmltv.fault': '{name}の{line}行目：{cause}',
  'xmltv.badTime': '{name}の{line}行目：「{value}」は開始時刻ではないため、この番組を除きました。',
  'xmltv.horizon': '受信できるチャンネルの番組が{limit}件を超えるため、{time}以降の番組は次回以降に読み込みます。',
  'xmltv.moreFaults': 'ほかに{count}件の誤りを読み飛ばしました。',
} satisfies MessageTranslation
