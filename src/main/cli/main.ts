#!/usr/bin/env node
import { existsSync, readFileSync } from 'node:fs'
import Module, { createRequire } from 'node:module'
import { join } from 'node:path'
import { Script } from 'node:vm'

type Chunk = (exports: unknown, require: typeof load, module: Module, file: string, folder: string) => void

const nodeRequire = createRequire(__filename)

/** Libraries ask for these at once, and few runs use them. Node takes milliseconds to set each up. */
const SELDOM_USED = new Set(['node:child_process', 'node:fs/promises', 'node:stream/consumers', 'node:zlib'])

function loadOnFirstUse(name: string): object {
  return new Proxy({}, { get: (_, member) => Reflect.get(nodeRequire(name) as object, member) as unknown })
}

/** Like `require`, but takes the bytecode that the build has left beside a chunk for this version of Node. */
function load(name: string): unknown {
  if (SELDOM_USED.has(name)) return loadOnFirstUse(name)
  if (!name.startsWith('./')) return nodeRequire(name)
  const filename = join(__dirname, name)
  const loaded = nodeRequire.cache[filename]
  if (loaded) return loaded.exports
  const bytecode = `${filename}.${process.version}.cache`
  if (!existsSync(bytecode)) return nodeRequire(name)

  const cachedData = readFileSync(bytecode)
  const script = new Script(Module.wrap(readFileSync(filename, 'utf8')), { filename, cachedData })
  const chunk = (nodeRequire.cache[filename] = new Module(filename))
  const run = script.runInThisContext() as Chunk
  run(chunk.exports, load, chunk, filename, __dirname)
  chunk.loaded = true
  return chunk.exports
}

load('./program.js')
