#!/usr/bin/env node
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Script } from 'node:vm'

type Chunk = (exports: unknown, require: typeof load, module: NodeJS.Module, file: string, folder: string) => void
type Pack = Record<string, Chunk | undefined>

const nodeRequire = require
const Module = module.constructor as new (filename: string) => NodeJS.Module

/** Libraries ask for these at once, and few runs use them. Node takes milliseconds to set each up. */
const SELDOM_USED = new Set(['node:child_process', 'node:fs/promises', 'node:stream/consumers', 'node:zlib'])

function loadOnFirstUse(name: string): object {
  return new Proxy({}, { get: (_, member) => Reflect.get(nodeRequire(name) as object, member) as unknown })
}

/** The build leaves the chunks of some commands in one file, with bytecode for its own version of Node. */
function openPack(command = ''): Pack {
  const filename = join(__dirname, `${command}.pack`)
  if (!/^[a-z]+$/.test(command) || !existsSync(filename)) return {}
  const bytecode = `${filename}.${process.version}.cache`
  const cachedData = existsSync(bytecode) ? readFileSync(bytecode) : undefined
  return new Script(readFileSync(filename).toString(), { filename, cachedData }).runInThisContext() as Pack
}

const pack = openPack(process.argv[2])

/** Like `require`, but takes a chunk from the pack if it is there. */
function load(name: string): unknown {
  if (SELDOM_USED.has(name)) return loadOnFirstUse(name)
  const run = pack[name]
  if (!run) return nodeRequire(name)
  const filename = join(__dirname, name)
  const loaded = nodeRequire.cache[filename]
  if (loaded) return loaded.exports

  const chunk = (nodeRequire.cache[filename] = new Module(filename))
  run(chunk.exports, load, chunk, filename, __dirname)
  chunk.loaded = true
  return chunk.exports
}

load('./program.js')
