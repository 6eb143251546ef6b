import { spawn, spawnSync } from 'node:child_process'
import { buildIfNeeded, commandLine, root } from './build.mjs'
import { hasDisplay, obtainElectron, rootSwitches } from './electron.mjs'

// Terminals inside Electron-based editors set this, and it turns Electron into plain Node.
delete process.env.ELECTRON_RUN_AS_NODE

function run(program, args) {
  const child = spawn(program, args, { stdio: 'inherit' })
  // On Windows the child gets Ctrl-C from the console, and a signal would end it with its files open.
  const passOn = (signal) => process.platform === 'win32' || child.kill(signal)
  process.on('SIGINT', passOn).on('SIGTERM', passOn)
  child.on('exit', (status) => process.exit(status ?? 1))
}

function serveInstead(reason) {
  console.error(`${reason}, so NowNext runs without a window: open the address below in a browser.`)
  run(process.execPath, [commandLine, 'serve', ...process.argv.slice(2)])
}

/** Null if it starts. On Linux it may lack a library, the right to make its sandbox, or a display that answers. */
function whyElectronFails(electron) {
  if (process.platform !== 'linux') return null
  const { status, signal, stderr, error } = spawnSync(
    electron,
    [...rootSwitches, `${root}/scripts/electron-probe.cjs`],
    {
      encoding: 'utf8',
      timeout: 60_000,
    },
  )
  if (status === 0) return null
  const complaint = stderr?.split('\n').find((line) => /FATAL|shared libraries|DISPLAY/.test(line))
  return complaint?.replace(/^\[.*?\] /, '') ?? error?.message ?? signal ?? `exit status ${status}`
}

function start() {
  if (!hasDisplay()) return serveInstead('There is no display')
  const electron = obtainElectron()
  if (!electron) return serveInstead("Electron's binary is missing and could not be downloaded")
  const failure = whyElectronFails(electron)
  if (failure) return serveInstead(`Electron does not start here (${failure})`)
  run(electron, [...rootSwitches, root, ...process.argv.slice(2)])
}

buildIfNeeded()
start()
