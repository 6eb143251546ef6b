export const demoMessages = {
  'demo.cannotListen': 'The demo cannot listen on port {port} ({cause}). Choose another port.',
  'demo.noFfmpeg':
    'ffmpeg was not found, so pictures are plain colours and there is no sound. Install ffmpeg for both.',
  'demo.ffmpegFailed': 'ffmpeg could not make a clip ({cause}), so some programmes lack their picture or sound.',
  'demo.running': 'The demo is on the air with {tuners} tuners. Press Ctrl-C to stop it.',
}
