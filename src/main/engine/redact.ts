import { homedir } from 'node:os'

/** An address may hold a login or a key anywhere behind its scheme, so only its host is kept. */
export function redact(text: string, home = homedir()): string {
  const anonymous = home.length > 1 ? text.replaceAll(home, '~') : text
  return anonymous
    .replace(
      /\b([a-z][a-z\d+.-]{1,15}:\/\/)(?:[^\s"]*@)?([^\s"/?#]*)([^\s"]*)/gi,
      (_, scheme: string, host: string, rest: string) =>
        rest.length > 1 ? `${scheme}${host}/…` : `${scheme}${host}${rest}`,
    )
    .replace(/\b(token|password|secret|key|auth|pin)=[^\s"]+/gi, '$1=…')
}
