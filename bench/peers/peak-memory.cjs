// On Linux maxRSS starts from the parent's, so the process's own high-water mark is read where there is one.
process.on('exit', () => {
  const fs = process.getBuiltinModule('node:fs')
  const status = fs.existsSync('/proc/self/status') ? fs.readFileSync('/proc/self/status', 'utf8') : ''
  // Not through the console, whose loading would count towards the time.
  fs.writeSync(2, `peak ${(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS) * 1024}\n`)
})
