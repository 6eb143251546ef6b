import { join } from 'node:path'
import { app, BrowserWindow } from 'electron'
import { lockDownPages } from './lockdown'
import { declarePageScheme, PAGE_URL, servePage } from './page-protocol'

declarePageScheme()
void app.whenReady().then(() => {
  lockDownPages()
  servePage(join(__dirname, '../renderer'))
  return new BrowserWindow({ webPreferences: { preload: join(__dirname, '../preload/index.js') } }).loadURL(PAGE_URL)
})
