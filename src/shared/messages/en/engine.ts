export const engineMessages = {
  'engine.unexpected': 'Something went wrong inside NowNext: {cause}',
  'engine.unknownRequest': 'NowNext has no request named {name}.',
  'engine.badRequest': 'That cannot be used: {cause}',
  'engine.desktopOnly': 'Only the desktop app can do that.',
  'engine.badFfmpeg': '{path} does not run as ffmpeg. Choose the ffmpeg program itself, or leave the setting empty.',
}
