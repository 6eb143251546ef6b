import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './build.mjs'

const electronPackage = join(root, 'node_modules/electron')
const DOWNLOAD_TIMEOUT_MS = 300_000

/** The Electron binary, if it is on this machine. Asking the electron package would start a download. */
export function findElectron() {
  const pathFile = join(electronPackage, 'path.txt')
  const program = existsSync(pathFile) ? readFileSync(pathFile, 'utf8') : 'electron'
  const path = join(process.env.ELECTRON_OVERRIDE_DIST_PATH || join(electronPackage, 'dist'), program)
  return existsSync(path) ? path : null
}

/** The Electron binary, downloaded first if need be; null if it cannot be had. */
export function obtainElectron() {
  if (!findElectron() && !process.env.ELECTRON_OVERRIDE_DIST_PATH) {
    // A terminal shows this for as long as the download lasts.
    if (process.stderr.isTTY) process.stderr.write('Downloading Electron…')
    spawnSync(process.execPath, [join(electronPackage, 'install.js')], {
      stdio: 'ignore',
      timeout: DOWNLOAD_TIMEOUT_MS,
    })
    if (process.stderr.isTTY) process.stderr.write('\r\x1b[K')
  }
  return findElectron()
}

export function hasDisplay() {
  return ['darwin', 'win32'].includes(process.platform) || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
}

/** Chromium's own sandbox refuses to run as root, and it reads this switch before any of our code runs. */
export const rootSwitches = process.getuid?.() === 0 ? ['--no-sandbox'] : []
