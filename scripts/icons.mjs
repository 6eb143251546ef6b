// Draws the PNGs in resources/ from icon.svg. It needs an ffmpeg with librsvg, such as Debian's.
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './build.mjs'

const svg = readFileSync(join(root, 'resources/icon.svg'), 'utf8')
const BACKGROUND = /(?<=<rect[^>]* fill=")#\w+/
const TRAY = {
  idle: svg,
  recording: svg.replace(BACKGROUND, '#dc2626'),
  attention: svg.replace(BACKGROUND, '#f59e0b').replaceAll('#fff', '#1c1917'),
}

function draw(input, size, name) {
  const args = [
    '-v',
    'error',
    '-y',
    '-f',
    'image2pipe',
    '-frame_size',
    input.length,
    '-c:v',
    'librsvg',
    '-width',
    size,
    '-height',
    size,
    '-i',
    'pipe:0',
  ]
  execFileSync('ffmpeg', [...args, join(root, 'resources', name)], { input })
}

draw(svg, 512, 'icon.png')
for (const [state, picture] of Object.entries(TRAY)) {
  draw(picture, 16, `tray/${state}.png`)
  draw(picture, 32, `tray/${state}@2x.png`)
}
