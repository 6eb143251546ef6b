import { COPY_RULES, type CopyControl } from '@shared/copy-control'
import { descriptorsOf, type Descriptor } from '../descriptors'

/** STD-B10 part 2 table 6-88, in minutes. Null is no limit. */
const RETENTION = [null, 7 * 24 * 60, 2 * 24 * 60, 24 * 60, 12 * 60, 6 * 60, 3 * 60, 90]

/** What the digital copy control and content availability descriptors say; null if there is neither. */
export function copyControlOf(descriptors: Descriptor[]): CopyControl | null {
  const [copy] = descriptorsOf(descriptors, 'digitalCopyControl')
  const [use] = descriptorsOf(descriptors, 'contentAvailability')
  if (!copy && !use) return null
  return {
    ...(copy && { copying: COPY_RULES[copy.recordingControl] }),
    ...(use && {
      availability: {
        countedCopies: use.copyRestrictionMode,
        reducedPicture: !use.imageConstraintToken,
        protectedOutput: !use.encryptionMode,
        retention: use.retentionMode ? 0 : (RETENTION[use.retentionState] ?? null),
      },
    }),
  }
}
