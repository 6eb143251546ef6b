import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const FOLDER = 'node_modules/iconv-lite/encodings/tables'

/**
 * iconv-lite loads a table of Chinese, Japanese or Korean when it is first used. This keeps them as files beside the
 * bundle, so that it still does.
 */
export const iconvTables = {
  name: 'iconv-tables',
  enforce: 'pre',
  config: () => ({ build: { commonjsOptions: { ignore: (id) => /^\.\/tables\/[\w-]+\.json$/.test(id) } } }),
  // It would load Node's streams, for functions that nothing here calls.
  transform: (code, id) => (/iconv-lite.lib.index\.js$/.test(id) ? code.replace('require("stream")', 'null') : null),
  generateBundle() {
    for (const name of readdirSync(FOLDER))
      this.emitFile({ type: 'asset', fileName: `tables/${name}`, source: readFileSync(join(FOLDER, name)) })
  },
}
