export const diagnosticsText = {
  title: 'Diagnostics',
  hint: 'For a bug report: versions, tuners, the latest recordings and the log. Passwords, keys and the access token are left out.',
  copy: 'Copy diagnostics',
  copied: 'The diagnostics are copied.',
  copyByHand: 'The browser would not copy them. Select the text and copy it.',
}
