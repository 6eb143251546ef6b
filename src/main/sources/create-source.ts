import type { SourceConfig } from '@shared/source'
import { HdhomerunSource } from './hdhomerun/hdhomerun-source'
import { MirakurunSource } from './http/mirakurun'
import { CommandSource } from './local/command-source'
import { LocalSource } from './local/local-source'
import { SatipSource } from './satip/satip-source'
import type { QuirkMemory, Source } from './source'
import { StreamSource } from './stream/stream-source'

/** Nothing is opened or run before the source is tuned. */
export function createSource(config: SourceConfig, memory?: QuirkMemory): Source {
  switch (config.kind) {
    case 'satip':
      return new SatipSource(config, memory)
    case 'hdhomerun':
      return new HdhomerunSource(config)
    case 'local':
      return new LocalSource(config)
    case 'command':
      return new CommandSource(config)
    case 'mirakurun':
      return new MirakurunSource(config)
    case 'stream':
      return new StreamSource(config)
  }
}
