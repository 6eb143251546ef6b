import { formatMessage, type MessageKey } from '@shared/messages'

const say = (key: MessageKey): string => formatMessage({ key })

/** What a browser sees until it has the token. Nothing of the request is put in it. */
export function tokenPage(wrongTokenOffered: boolean): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>NowNext</title>
<link rel="stylesheet" href="${TOKEN_PAGE_STYLE.path}">
<main>
<h1>${say('serve.needsTokenTitle')}</h1>
${wrongTokenOffered ? `<p role="alert">${say('serve.wrongToken')}</p>` : ''}
<p>${say('serve.needsToken')}</p>
<form action="/">
<label>${say('serve.tokenLabel')} <input name="token" type="password" required autofocus></label>
<button>${say('serve.open')}</button>
</form>
</main>
</html>`
}

export const TOKEN_PAGE_STYLE = {
  path: '/token-page.css',
  text: `main { max-width: 32rem; margin: 15vh auto; padding: 0 1rem; font: 1rem/1.5 system-ui, sans-serif }
h1 { font-size: 1.5rem }
[role='alert'] { font-weight: bold }
form, label { display: grid; gap: 0.5rem }
input, button { padding: 0.5rem; font: inherit }`,
}
