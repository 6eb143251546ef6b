/* global document, requestAnimationFrame */
// Runs the app, and prints the time at which its grid has painted programmes. A debugger would add to that time.
const { app } = module.require('electron')

const painted = () =>
  new Promise((resolve) => {
    const look = () => {
      if (document.querySelector('[role=gridcell].event')) setTimeout(() => resolve(Date.now()))
      else requestAnimationFrame(look)
    }
    requestAnimationFrame(look)
  })

app.once('browser-window-created', (_event, { webContents }) => {
  webContents.once('did-navigate', async () => {
    console.log(`painted ${await webContents.mainFrame.executeJavaScript(`(${painted})()`)}`)
    process.kill(process.pid)
  })
})
module.require('../../out/main/desktop.js')
