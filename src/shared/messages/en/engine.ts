export const engineMessages = {
  'engine.unexpected': 'Something went wrong inside NowNext: {cause}',
  'engine.unknownRequest': 'NowNext has no request named {name}.',
  'engine.badRequest': 'That cannot be used: {cause}',
}
