import type { Message } from '@shared/messages'
import { Notification } from 'electron'
import { APP_ICON } from './icons'
import { currentWindow, openWindow } from './window'
import { say } from './wording'

/** A notification that is collected no longer reports its click. */
const recent: Notification[] = []
const KEPT = 20

/** The window shows notices itself, so nothing is sent while the user is looking at it. */
export function notify(news: Message): void {
  if (currentWindow()?.isFocused() || !Notification.isSupported()) return
  const text = say(news)
  // Linux's notification servers read the body as markup.
  const body = process.platform === 'linux' ? text.replaceAll('&', '&amp;').replaceAll('<', '&lt;') : text
  const notification = new Notification({ title: 'NowNext', body, icon: APP_ICON })
  notification.on('click', openWindow).show()
  recent.unshift(notification)
  recent.splice(KEPT)
}
