/** It lacks its authority, which the SDT, NIT or BAT gives (TS 102 323 §6.3). */
export function isRelativeCrid(crid: string | null): boolean {
  return crid?.startsWith('/') ?? false
}

function pathOf(crid: string): string {
  return crid.replace(/^(crid:\/\/)?[^/]*/, '')
}

/** One that was read before its authority was known still names the same content. Null is the same as nothing. */
export function isSameCrid(a: string | null, b: string | null): boolean {
  if (a === null || b === null) return false
  if (a === b) return true
  return isRelativeCrid(a) ? b.endsWith(a) && pathOf(b) === a : isRelativeCrid(b) && a.endsWith(b) && pathOf(a) === b
}
