import type { Section } from '../../mpeg/section'

export interface StuffingTable {
  kind: 'st'
  section: Section
}

/** EN 300 468 §5.2.8. It overwrites another section, and its bytes mean nothing. */
export function readStuffingTable(section: Section): StuffingTable {
  return { kind: 'st', section }
}
