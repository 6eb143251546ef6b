import { resolve } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'
import type { Rollup } from 'vite'
import { commandPacks } from './scripts/command-packs.mjs'
import { iconvTables } from './scripts/iconv-tables.mjs'

const alias = { '@shared': resolve('src/shared') }

/** Some libraries have comments that Rollup takes for misplaced annotations. Nobody here can act on that. */
const onwarn: Rollup.WarningHandlerWithDefault = (warning, warn) => {
  if (warning.code !== 'INVALID_ANNOTATION') warn(warning)
}

/** The licences of the libraries that a bundle holds. */
const license = { fileName: 'licences.md' }

// Node 18 and Chrome 114 are those of Electron 25, the oldest runtime that the tests use.
export default defineConfig({
  main: {
    resolve: { alias },
    plugins: [iconvTables, commandPacks],
    // V8 holds ASCII source in half the memory. Names stay, for the stacks in the log.
    esbuild: { charset: 'ascii', minifyIdentifiers: false },
    build: {
      minify: true,
      target: 'node18',
      license,
      // One bundle starts faster than a tree of modules.
      externalizeDeps: false,
      rollupOptions: {
        input: {
          desktop: resolve('src/main/desktop/main.ts'),
          nownext: resolve('src/main/cli/main.ts'),
          program: resolve('src/main/cli/program.ts'),
        },
        onwarn,
        external: ['ffmpeg-static', '@ffmpeg-installer/ffmpeg', 'bufferutil', 'utf-8-validate'],
        // Chunks stay beside the entries, so that __dirname is out/main everywhere.
        output: { format: 'cjs', chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
  preload: {
    resolve: { alias },
    build: { target: 'node18', externalizeDeps: false, rollupOptions: { output: { format: 'cjs' } } },
  },
  renderer: {
    resolve: { alias },
    plugins: [vue()],
    // The page uses neither vue-i18n's older API nor its components.
    define: { __VUE_I18N_LEGACY_API__: false, __VUE_I18N_FULL_INSTALL__: false },
    // The content security policy allows no data: addresses.
    build: {
      target: 'chrome114',
      minify: true,
      license,
      assetsInlineLimit: 0,
      rollupOptions: { onwarn, output: { manualChunks: { libraries: ['vue', 'pinia', 'dexie'] } } },
    },
  },
})
