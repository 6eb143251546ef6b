import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { build } from 'vite'
import { buildIfNeeded, root } from '../scripts/build.mjs'

buildIfNeeded()
// Bundled as the product is, so that what is measured in this process runs as it does there.
const outdir = join(root, 'node_modules/.cache/nownext-bench')
await build({
  configFile: false,
  logLevel: 'error',
  resolve: { alias: { '@main': join(root, 'src/main'), '@shared': join(root, 'src/shared') } },
  build: {
    ssr: true,
    target: 'node20',
    outDir: outdir,
    emptyOutDir: true,
    rollupOptions: {
      input: ['main', 'load-sender', 'xmltv-import'].map((name) => join(root, `bench/${name}.ts`)),
      output: { entryFileNames: '[name].mjs', chunkFileNames: '[name]-[hash].mjs' },
    },
  },
})
const { status } = spawnSync(process.execPath, [join(outdir, 'main.mjs'), ...process.argv.slice(2)], {
  cwd: root,
  stdio: 'inherit',
})
process.exit(status ?? 1)
