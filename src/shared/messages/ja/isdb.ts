import type { MessageTranslation } from '../translations'

export const isdbMessages = {
  'emergency.general': '緊急警報放送',
  'emergency.tsunami': '津波警報',
  'emergency.warning': '{kind}：{channel}をご覧ください。',
  'emergency.warningFor': '{kind}（{areas}）：{channel}をご覧ください。',
  'emergency.inCapture': '現在の警報ではなく、キャプチャ{name}内の記録です。{warning}',
  'timeline.relayFrom': '{channel}からリレーされた番組の続きです。',
  'timeline.moveFrom': '放送局が番組を{channel}からこのチャンネルに移しました。',
  'timeline.goesOn': '番組は{channel}で続きます。続きは別の録画になります。',
  'timeline.goesOutOfReach':
    '番組はネットワーク{originalNetworkId}、サービス{serviceId}のイベント{eventId}で続きますが、ここでは受信できません。',
  'timeline.relayCalledOff': '放送局がリレーを取りやめました。',
} satisfies MessageTranslation
