import type { Section } from '../mpeg/section'

/** The sections of the latest version of one sub-table (EN 300 468 §3.1). */
export class SubTable<Part extends { section: Section }> {
  private readonly parts = new Map<number, Part>()
  private latest: Section | null = null

  add(part: Part): void {
    const { latest } = this
    const { version, extension, lastSectionNumber, sectionNumber } = part.section
    const continues =
      latest?.version === version && latest.extension === extension && latest.lastSectionNumber === lastSectionNumber
    if (!continues) this.parts.clear()
    this.parts.set(sectionNumber, part)
    this.latest = part.section
  }

  get sections(): Part[] {
    return [...this.parts.values()].sort((a, b) => a.section.sectionNumber - b.section.sectionNumber)
  }

  get complete(): boolean {
    const last = this.latest?.lastSectionNumber ?? 0
    return [...this.parts.keys()].filter((number) => number <= last).length > last
  }
}
