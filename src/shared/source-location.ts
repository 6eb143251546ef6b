import type { SourceConfig } from './source'

/** Where a source is, for showing beside its name. */
export function sourceLocation(config: SourceConfig): string {
  switch (config.kind) {
    case 'satip':
    case 'hdhomerun':
      return `${config.host.includes(':') ? `[${config.host}]` : config.host}:${config.port}`
    case 'local':
      return `/dev/dvb/adapter${config.adapter}/frontend${config.frontend}`
    case 'command':
      return [config.program, ...config.args].map((word) => (/^\S+$/.test(word) ? word : `"${word}"`)).join(' ')
    case 'mirakurun':
      return withoutPassword(config.url)
    case 'stream':
      return config.urls.map(withoutPassword).join(', ')
  }
}

export function withoutPassword(address: string): string {
  return address.replace(/^(https?:\/\/)[^/?#]*@/i, '$1')
}
