import { join, sep } from 'node:path'
import { pathToFileURL } from 'node:url'
import { net, protocol } from 'electron'
import { PAGE_HEADERS } from '../server/page-headers'

/** A scheme of our own gives the page an origin, and with it no right to read other files, which `file:` has. */
export const PAGE_URL = 'app://nownext/'

/** Call it before the app is ready. */
export function declarePageScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: 'app', privileges: { standard: true, secure: true } }])
}

export function servePage(folder: string): void {
  protocol.handle('app', async ({ url }) => {
    try {
      const { pathname } = new URL(url)
      const file = join(folder, pathname === '/' ? 'index.html' : decodeURIComponent(pathname))
      if (!url.startsWith(PAGE_URL) || !file.startsWith(folder + sep)) return new Response(null, { status: 403 })
      const { body, headers } = await net.fetch(pathToFileURL(file).href)
      return new Response(body, { headers: { ...PAGE_HEADERS, 'Content-Type': headers.get('Content-Type') ?? '' } })
    } catch {
      return new Response(null, { status: 404 })
    }
  })
}
