import type { Standard } from '@shared/standard'
import { ISDB_DETECTOR } from './arib/detector'
import { ISDB_PROFILE, ISDB_TB_PROFILE } from './arib/profile'
import { ATSC_DETECTOR, ATSC_PROFILE } from './atsc/profile'
import type { ContextMaker, DecodingContext, TextPolicy } from './context'
import { DVB_PROFILE } from './dvb-profile'
import type { DecodingOptions } from './multiplex'
import type { StandardDetector, StandardProfile } from './profile'
import { createTextPolicy } from './text/text-policy'

const PROFILES: Record<Standard, StandardProfile> = {
  dvb: DVB_PROFILE,
  isdb: ISDB_PROFILE,
  'isdb-tb': ISDB_TB_PROFILE,
  atsc: ATSC_PROFILE,
}

export const DETECTORS: readonly StandardDetector[] = [ATSC_DETECTOR, ISDB_DETECTOR]

const NETWORK_DEFAULTS = createTextPolicy()

export function createContext(
  standard: Standard = 'dvb',
  textPolicy: TextPolicy = NETWORK_DEFAULTS,
  sourceId: string | null = null,
): DecodingContext {
  const profile = PROFILES[standard]
  return { standard, profile, timeOffset: profile.timeOffset, text: textPolicy({}), textPolicy, sourceId }
}

/** A standard that the user has set for a source goes before the one that was stored. */
export function contextMaker(optionsFor: (sourceId: string | null) => DecodingOptions = () => ({})): ContextMaker {
  const made = new Map<string, DecodingContext>()
  return (stored, sourceId) => {
    const key = `${stored} ${sourceId}`
    if (!made.has(key)) {
      const { standard = 'auto', textPolicy } = optionsFor(sourceId)
      made.set(key, createContext(standard === 'auto' ? stored : standard, textPolicy, sourceId))
    }
    return made.get(key)!
  }
}
