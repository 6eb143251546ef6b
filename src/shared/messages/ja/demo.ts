import type { MessageTranslation } from '../translations'

export const demoMessages = {
  'demo.cannotListen': 'デモがポート{port}で待ち受けできません（{cause}）。別のポートを選んでください。',
} satisfies MessageTranslation
