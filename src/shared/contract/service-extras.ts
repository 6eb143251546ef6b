import type { CopyControl } from '../copy-control'
import type { ServiceKey } from '../service'

export interface ServiceExtra {
  /** A `data:` URL. */
  logo: string | null
  /** The copy flags of programmes that state none, and those of the programme last seen on air. */
  usual: CopyControl | null
  onAir: CopyControl | null
}

export interface ServiceExtraTopics {
  /** Only ISDB services have any. */
  serviceExtras: Record<ServiceKey, ServiceExtra>
}
