#!/usr/bin/env node
import { existsSync, readFileSync } from 'node:fs'
import Module, { createRequire } from 'node:module'
import { join } from 'node:path'
import { Script } from 'node:vm'

type Chunk = (exports: unknown, require: typeof load, module: Module, file: string, folder: string) => void

const nodeRequire = createRequire(__filename)

/** Like `require`, but takes the bytecode that the build has left beside a chunk. Another version of V8 ignores it. */
function load(name: string): unknown {
  if (!name.startsWith('./')) return nodeRequire(name)
  const filename = join(__dirname, name)
  const loaded = nodeRequire.cache[filename]
  if (loaded) return loaded.exports
  if (!existsSync(`${filename}.cache`)) return nodeRequire(name)

  const cachedData = readFileSync(`${filename}.cache`)
  const script = new Script(Module.wrap(readFileSync(filename, 'utf8')), { filename, cachedData })
  const chunk = (nodeRequire.cache[filename] = new Module(filename))
  const run = script.runInThisContext() as Chunk
  run(chunk.exports, load, chunk, filename, __dirname)
  chunk.loaded = true
  return chunk.exports
}

load('./program.js')
