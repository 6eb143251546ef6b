import { open } from 'node:fs/promises'
import type { ServerResponse } from 'node:http'
import { basename } from 'node:path'
import { pipeline } from 'node:stream/promises'
import type { Bridge } from '@shared/contract'
import { formatMessage } from '@shared/messages'

/** RFC 8187 §3.2.1 allows fewer characters than `encodeURIComponent` leaves alone. */
function encodeName(name: string): string {
  return encodeURIComponent(name).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)
}

/** Sends the file of a finished export. The address names a job, never a path. */
export async function sendExport(engine: Bridge, id: string, response: ServerResponse): Promise<void> {
  const reply = await engine.call('exports.locate', { id })
  const path = reply.ok ? (reply.result as string) : null
  const file = path === null ? null : await open(path).catch(() => null)
  if (path === null || !file) {
    response.writeHead(404, { 'Content-Type': 'text/plain; charset=utf-8' })
    return void response.end(formatMessage({ key: 'export.noFile' }))
  }
  try {
    response.writeHead(200, {
      'Content-Type': 'application/octet-stream',
      'Content-Length': (await file.stat()).size,
      'Content-Disposition': `attachment; filename*=UTF-8''${encodeName(basename(path))}`,
      'Cache-Control': 'no-store',
    })
    await pipeline(file.createReadStream({ autoClose: false }), response)
  } catch {
    // The browser has left, or the disk has; either way it sees fewer bytes than it was promised.
    response.destroy()
  } finally {
    await file.close().catch(() => undefined)
  }
}
