import type { MessageTranslation } from '../translations'

export const demoMessages = {
  'demo.cannotListen': 'Die Demo kann Port {port} nicht öffnen ({cause}). Wählen Sie einen anderen Port.',
} satisfies MessageTranslation
