import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { buildIfNeeded, root } from '../scripts/build.mjs'

buildIfNeeded()
// Bundled as the product is, so that what is measured in this process runs as it does there.
const outdir = join(root, 'node_modules/.cache/nownext-bench')
buildSync({
  entryPoints: ['main', 'load-sender', 'xmltv-import'].map((name) => join(root, `bench/${name}.ts`)),
  outdir,
  outExtension: { '.js': '.mjs' },
  bundle: true,
  platform: 'node',
  format: 'esm',
  packages: 'external',
  alias: { '@main': join(root, 'src/main'), '@shared': join(root, 'src/shared') },
})
const { status } = spawnSync(process.execPath, [join(outdir, 'main.mjs'), ...process.argv.slice(2)], {
  cwd: root,
  stdio: 'inherit',
})
process.exit(status ?? 1)
