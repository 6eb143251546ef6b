import type { IncomingMessage } from 'node:http'
import { isIP } from 'node:net'
import { hostname } from 'node:os'
import type { MessageKey } from '@shared/messages'
import { DAY, SECOND } from '@shared/time'
import { isSameToken } from './access-token'

/** The longest that browsers keep a cookie. */
const COOKIE_SECONDS = (400 * DAY) / SECOND

export function isLoopback(name: string): boolean {
  return name === 'localhost' || name === '::1' || (isIP(name) === 4 && name.startsWith('127.'))
}

/** Decides which requests come from the user's own browser tab. */
export class Gate {
  private readonly names: Set<string>
  private readonly loopbackOnly: boolean

  constructor(
    private readonly token: string,
    listenHost: string,
    allowedHosts: string[],
  ) {
    this.loopbackOnly = isLoopback(listenHost)
    const ownNames = this.loopbackOnly ? [] : [listenHost, hostname(), `${hostname()}.local`]
    this.names = new Set([...ownNames, ...allowedHosts].map((name) => name.toLowerCase()))
  }

  /** Why the request is refused whatever token it has, or null. */
  refusal({ headers: { host = '', origin } }: IncomingMessage): MessageKey | null {
    if (!this.answersTo(host)) return 'serve.unknownHost'
    // Cookies are shared by all ports of a host, so SameSite alone would let in another local server's page.
    const ownOrigins = [`http://${host}`, `https://${host}`].map((own) => own.toLowerCase())
    return origin === undefined || ownOrigins.includes(origin) ? null : 'serve.otherSite'
  }

  accepts(offeredToken: string): boolean {
    return isSameToken(offeredToken.trim(), this.token)
  }

  hasCookie(request: IncomingMessage): boolean {
    const prefix = `${cookieName(request)}=`
    return (request.headers.cookie ?? '')
      .split(/;\s*/)
      .some((cookie) => cookie.startsWith(prefix) && this.accepts(cookie.slice(prefix.length)))
  }

  cookieFor(request: IncomingMessage): string {
    return `${cookieName(request)}=${this.token}; Path=/; Max-Age=${COOKIE_SECONDS}; HttpOnly; SameSite=Strict`
  }

  /** Another site can point its own name at this machine, but not a number. The port is free to differ, for tunnels. */
  private answersTo(host: string): boolean {
    const [, bracketed, plain] = /^(?:\[([\da-f:.]+)\]|([\w.-]+))(?::\d+)?$/.exec(host.toLowerCase()) ?? []
    const name = bracketed ?? plain ?? ''
    return isLoopback(name) || this.names.has(name) || (!this.loopbackOnly && isIP(name) !== 0)
  }
}

/** Named by port, so that two servers on one machine do not overwrite each other's. */
function cookieName(request: IncomingMessage): string {
  return `nownext-${request.socket.localPort}`
}
