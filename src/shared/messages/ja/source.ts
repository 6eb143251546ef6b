import type { MessageTranslation } from '../translations'

export const sourceMessages = {
  'source.addressTooLong': 'アドレスが{limit}文字を超えています。短くしてください。',
  'source.parameterMissing': 'アドレスにパラメーター「{name}」がありません。「?」の後に追加してください。',
  'source.parameterRepeated': 'アドレスの「{name}」に異なる値が複数あります。1つにしてください。',
  'source.parameterChoice': 'アドレスの「{name}={value}」は無効です。使える値：{choices}',
  'source.parameterInteger': 'アドレスの「{name}={value}」は無効です。{min}〜{max}の整数を指定してください。',
  'source.parameterMegahertz': 'アドレスの「{name}={value}」は無効です。MHz単位で{min}〜{max}を指定してください。',
  'source.parameterSymbolRate':
    'アドレスの「{name}={value}」は無効です。キロシンボル/秒の単位で{min}〜{max}を指定してください。',
  'source.unknownHost': 'ホスト名「{host}」が見つかりません。つづりを確認するか、機器のIPアドレスを使ってください。',
  'source.refused': '{server}に接続を拒否されました。ポートと、機器のチューナー機能が有効かを確認してください。',
  'source.unreachable': '{server}への経路がありません。機器の電源と、同じネットワークにあるかを確認してください。',
  'source.connectTimeout': '{server}から応答がありません。アドレスと機器の電源を確認してください。',
  'source.replyTimeout':
    '{server}に接続しましたが、時間内に応答がありませんでした。ポートを確認するか、機器を再起動してください。',
  'source.blocked':
    'このコンピューターでは{server}への接続が許可されていません。ファイアウォールでNowNextを許可してください。',
  'source.disconnected': '{server}が接続を切りました。機器の電源とネットワークを確認してください。',
  'source.network': '{server}への接続に失敗しました（{cause}）。アドレスとネットワークを確認してください。',
  'source.noUdpPort':
    '{address}でUDPポートを開けませんでした（{cause}）。ファイアウォールでNowNextを許可してください。',
  'source.failed': '受信に失敗しました（{cause}）。もう一度お試しください。',
  'source.notSatip':
    '{server}の応答はSAT>IPサーバーのものではありません。アドレスとポート（通常は554）を確認してください。',
  'source.satipAddress':
    '「{address}」はSAT>IPのアドレスではありません。例：satip://192.168.1.20/?freq=754&bw=8&msys=dvbt',
  'source.satipTransportName':
    '「#{value}」はSAT>IPの転送方式ではありません。#udp、#tcp、#httpのいずれかにするか、省略してください。',
  'source.satipSystem':
    'SAT>IPはDVB専用のため、この物理チャンネル（{system}）は受信できません。別のチューナーを使ってください。',
  'source.satipSyntax': '{server}が要求を解釈できませんでした（{answer}）。選局パラメーターを確認してください。',
  'source.satipPassword':
    '{server}がパスワードを求めています（{answer}）が、SAT>IPにその仕組みはありません。サーバーの設定でこのコンピューターを許可してください。',
  'source.satipOutOfRange':
    '{server}はこの選局パラメーターを受け付けません（{answer}）。値と、この方式のチューナーがあるかを確認してください。',
  'source.satipNotFound':
    '{server}に該当するストリームがありません（{answer}）。この方式のチューナーの空きと、衛星の位置を確認してください。',
  'source.satipUnsupported':
    '{server}はSAT>IPに必須の要求に対応していません（{answer}）。ポートを確認するか、ファームウェアを更新してください。',
  'source.satipSessionLost': '{server}がセッションを破棄しました（{answer}）。繰り返す場合は機器を再起動してください。',
  'source.satipPids':
    '{server}は要求されたストリームを配信できません（{answer}）。この機器でのほかの受信を止めてから、もう一度お試しください。',
  'source.satipBandwidth':
    '{server}のネットワーク帯域が足りません（{answer}）。ほかのストリームを止めるか、有線で接続してください。',
  'source.satipState': '{server}は現在要求を受け付けられません（{answer}）。もう一度試すか、機器を再起動してください。',
  'source.satipTransport':
    '{server}はこの転送方式に対応していません（{answer}）。別の方式を選ぶか、NowNextの自動選択にしてください。',
  'source.satipFault': '{server}で内部エラーが発生しました（{answer}）。機器を再起動してください。',
  'source.satipBusy':
    '{server}に空いているチューナーがありません（{answer}）。ほかの機器での視聴や録画を止めてください。',
  'source.satipSessions': '{server}の接続数が上限に達しています（{answer}）。いずれかの接続を止めてください。',
  'source.satipSingleStream':
    '{server}が2本目のストリームを拒否しました（{answer}）。ほかのチューナーが使用中か、コンピューター1台につき1本しか配信しない機器です。後者の場合はチューナー数を1にしてください。',
  'source.satipStatus': '{server}が要求を拒否しました（{answer}）。機器のログで原因を確認してください。',
  'source.badDescription':
    '{server}のSAT>IPサーバーの機器情報が正しくありません。チューナー数と方式を手動で設定してください。',
  'source.unknownScheme':
    '{address}はNowNextで受信できる種類のアドレスではありません。ファイル、-、またはsatip://、hdhomerun://、http://、udp://、rtp://で始まるアドレスを指定してください。',
  'source.hostAddress': '「{address}」は機器のアドレスではありません。例：192.168.1.20、tuner.local:8554',
  'source.targetAddress': '「{address}」は検索先のアドレスではありません。例：192.168.1.20:1900',
  'source.noNetwork': 'ネットワークに接続されていないため、このコンピューターのチューナーだけを検索しました。',
  'source.busy':
    '{server}に空いているチューナーがありません（{answer}）。ほかのプログラムや機器での受信を止めてください。',
  'source.noLock': '{source}で{multiplex}の信号が見つかりません。アンテナと選局設定を確認してください。',
  'source.cannotReceive': '{source}では{multiplex}を受信できません。再スキャンするか、別のチューナーを使ってください。',
  'source.hdhomerunAddress':
    '「{address}」はHDHomeRunのアドレスではありません。例（周波数はHz単位）：hdhomerun://192.168.1.30/ch506000000',
  'source.notHdhomerun':
    '{server}の応答はHDHomeRunのものではありません。アドレスとポート（通常は65001）を確認してください。',
  'source.hdhomerunRefused':
    '{server}が{name}を拒否しました（{answer}）。選局設定を確認するか、機器を再起動してください。',
  'source.hdhomerunTaken': '{server}が再起動したか、ほかのプログラムがチューナーを使い始めました。',
  'source.datagramsBlocked':
    '{server}は信号を受信していますが、ストリームが届きません。ファイアウォールでNowNextを許可してください。',
  'source.streamAddress':
    '「{address}」はストリームのアドレスではありません。例：http://192.168.1.40/stream.ts、udp://239.1.1.1:1234',
  'source.udpAddress':
    '「{address}」はUDPのアドレスではありません。IPアドレスとポートで指定してください。例：udp://239.1.1.1:1234、rtp://@:5004',
  'source.portInUse':
    '{address}はほかのプログラムが使用中です。そのプログラムを止めるか、ストリームを別のポートに送ってください。',
  'source.cannotListen':
    '{address}で待ち受けできません（{cause}）。送信元ではなく、このコンピューターのアドレスかマルチキャストグループを指定してください。',
  'source.cannotJoin':
    'マルチキャストグループ{address}に参加できません（{cause}）。?localaddr= に続けて、そのネットワークでのこのコンピューターのアドレスを追加してください。',
  'source.notHttp': '{server}はHTTPで応答しません。アドレスとポートを確認してください。',
  'source.notMirakurun':
    '{server}の応答はMirakurunやmirakcのものではありません。ポート（通常は40772）を確認してください。',
  'source.httpForbidden':
    '{server}がこのコンピューターからの接続を許可していません（{answer}）。サーバー側で許可するか、アドレスを http://name:password@host/ の形で指定してください。',
  'source.httpNotFound': '{server}のこのアドレスには何もありません（{answer}）。アドレスを確認してください。',
  'source.httpStatus': '{server}が要求を拒否しました（{answer}）。サーバーのログで原因を確認してください。',
  'source.redirections': 'リダイレクトが{limit}回を超えました。ストリームのアドレスを直接指定してください。',
  'source.pageNotStream':
    '{server}から届くのはウェブページで、トランスポートストリームではありません。アドレスを確認してください。',
  'source.playlistNotStream':
    '{server}から届くのはプレイリストで、トランスポートストリームではありません。個々のストリームのアドレスを指定してください。',
  'source.documentTooLarge':
    '{server}の応答が{limit} MiBを超えており、チューナーとしては大きすぎます。アドレスを確認してください。',
  'source.adapterAddress':
    '「{address}」はこのコンピューターのチューナーではありません。例：/dev/dvb/adapter0/frontend0',
  'source.zapMissing':
    'このコンピューターのチューナーにはdvbv5-zapが必要です。dvb-tools（Debian、Ubuntu）またはv4l-utilsをインストールしてください。',
  'source.deviceMissing':
    '{source}のデバイスがありません（{answer}）。接続して、ドライバーとファームウェアを確認してください。',
  'source.noPermission':
    '{source}を使う権限がありません（{answer}）。デバイスの所有グループ（通常は「video」）に参加して、ログインし直してください。',
  'source.programMissing': 'プログラム「{program}」が見つかりません。インストールするか、フルパスを指定してください。',
  'source.programForbidden': '「{program}」を実行する権限がありません。実行権限を付けてください。',
  'source.programEnded':
    '「{program}」が理由を示さずに終了しました（ステータス{status}）。ターミナルでコマンドを試してください。',
  'source.programFailed': '「{program}」が終了しました（ステータス{status}）：{cause}',
  'source.commandEmpty': 'トランスポートストリームを出力するコマンドを指定してください。例：recpt1 {channel} - -',
  'source.commandQuote': 'コマンドの引用符が閉じられていません。',
  'source.commandShell':
    'コマンドはシェルを通さずに実行するため、「{operator}」は使えません。スクリプトにしてください。',
  'source.placeholderUnknown': 'コマンドに不明なプレースホルダー「{name}」があります。使えるもの：{choices}',
  'source.placeholderEmpty': 'コマンドが使う「{name}」は{multiplex}にはありません。コマンドを変更してください。',
} satisfies MessageTranslation
