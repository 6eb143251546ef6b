import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { buildIfNeeded, root } from './build.mjs'

// npm runs this when it packs, and when it installs from git. An install without development tools has nothing to build with.
if (existsSync(join(root, 'node_modules/electron-vite'))) buildIfNeeded()
