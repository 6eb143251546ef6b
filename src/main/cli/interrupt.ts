/** Aborts at the first Ctrl-C or SIGTERM, so that a command can finish its files. A second one ends the process. */
export function interruptSignal(): AbortSignal {
  const controller = new AbortController()
  // The listener stays, because the atomic writer ends the process on a signal that it alone listens for.
  for (const name of ['SIGINT', 'SIGTERM']) {
    process.on(name, () => (controller.signal.aborted ? process.exit(1) : controller.abort()))
  }
  // A limit on file size is then a write error, which is explained.
  process.on('SIGXFSZ', () => undefined)
  return controller.signal
}
