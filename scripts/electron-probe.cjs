// Exits with 0 if Electron gets as far as being ready to open a window.
// eslint-disable-next-line @typescript-eslint/no-require-imports -- Electron 25 has no ES modules
const { app } = require('electron')

app.whenReady().then(() => app.exit(0))
