import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const FOLDER = 'node_modules/iconv-lite/encodings/tables'

/**
 * iconv-lite loads a table of Chinese, Japanese or Korean when it is first used. This keeps them as files beside the
 * bundle, so that it still does.
 */
export const iconvTables = {
  name: 'iconv-tables',
  config: () => ({ build: { commonjsOptions: { ignore: (id) => /^\.\/tables\/[\w-]+\.json$/.test(id) } } }),
  generateBundle() {
    for (const name of readdirSync(FOLDER))
      this.emitFile({ type: 'asset', fileName: `tables/${name}`, source: readFileSync(join(FOLDER, name)) })
  },
}
