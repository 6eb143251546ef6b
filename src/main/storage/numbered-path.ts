import { extname } from 'node:path'

/** The paths to try in turn where a name may be taken: "News.ts" for 1, "News (2).ts" for 2. */
export function numberedPath(path: string, number: number): string {
  const extension = extname(path)
  return number === 1 ? path : `${path.slice(0, path.length - extension.length)} (${number})${extension}`
}
