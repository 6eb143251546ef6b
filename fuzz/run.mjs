import { spawnSync } from 'node:child_process'
import { closeSync, existsSync, mkdirSync, openSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join, parse, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { Argument, program } from 'commander'
import { buildSync } from 'esbuild'

const root = dirname(dirname(fileURLToPath(import.meta.url)))
const TARGETS = readdirSync(join(root, 'fuzz/targets')).map((file) => parse(file).name)
const ASYNCHRONOUS = ['xmltv']
const LIBFUZZER = ['-max_len=8192', '-len_control=20', '-rss_limit_mb=2048', '-report_slow_units=60']
const HANG_MILLISECONDS = 60_000

program
  .name('npm run fuzz --')
  .addArgument(new Argument('[targets...]', 'all of them, if none is named').choices(TARGETS))
  .option('--seconds <seconds>', 'CPU time for each target', Number, 90)
  .option('--work <folder>', 'where the corpus and the findings are kept', join(tmpdir(), 'nownext-fuzz'))
  .option('--jazzer <folder>', 'where Jazzer.js is installed (default: the work folder)')
  .option('--growth', 'look for quadratic time in the corpus so far, which needs no fuzzer')
  .parse()
const { seconds, growth, ...folders } = program.opts()
const work = resolve(folders.work)
const jazzerHome = resolve(folders.jazzer ?? work)
const jazzer = join(jazzerHome, 'node_modules/@jazzer.js/core/dist/cli.js')
if (!(seconds > 0)) program.error('--seconds takes a number above 0.', { exitCode: 2 })
if (!growth && !existsSync(jazzer)) {
  program.error(
    `Jazzer.js has native code, so it is no dependency of NowNext. Install it with\n` +
      `  npm install --prefix "${jazzerHome}" @jazzer.js/core\nand see docs/fuzzing.md if it does not load.`,
  )
}

function bundle(contents, outfile, packages) {
  const alias = { '@main': join(root, 'src/main'), '@shared': join(root, 'src/shared') }
  buildSync({ stdin: { contents, resolveDir: root }, outfile, bundle: true, platform: 'node', packages, alias })
  return outfile
}

function bundleTarget(name, folder) {
  const start = growth
    ? `import { probeGrowth } from './fuzz/growth'; probeGrowth`
    : `import { session } from './fuzz/session'; export const fuzz = session`
  const call = `(target, __dirname, ${seconds})`
  // Libraries stay outside, so that only our own code is instrumented.
  return bundle(
    `import { fuzz as target } from './fuzz/targets/${name}'; ${start}${call}`,
    join(folder, 'target.js'),
    'external',
  )
}

function fuzzerArguments(script, name, folder) {
  const options = ['-i', script, '--timeout', HANG_MILLISECONDS, '--disable_bug_detectors', '.*']
  if (!ASYNCHRONOUS.includes(name)) options.push('--sync')
  const artifacts = `-artifact_prefix=${join(folder, 'findings')}/`
  return [jazzer, script, join(folder, 'corpus'), ...options, '--', ...LIBFUZZER, artifacts]
}

function run(name, seeds) {
  const folder = join(work, name)
  const [log, tally, findings] = ['log.txt', 'tally.json', 'findings'].map((file) => join(folder, file))
  for (const part of ['corpus', 'findings']) mkdirSync(join(folder, part), { recursive: true })
  seeds.forEach((seed, index) => writeFileSync(join(folder, 'corpus', `seed-${index}`), seed))
  rmSync(tally, { force: true })

  const script = bundleTarget(name, folder)
  const output = openSync(log, 'w')
  const began = Date.now()
  spawnSync(process.execPath, growth ? [script] : fuzzerArguments(script, name, folder), {
    cwd: folder,
    env: { ...process.env, NODE_PATH: join(root, 'node_modules') },
    stdio: ['ignore', output, output],
  })
  closeSync(output)

  const found = readdirSync(findings).filter((file) => !file.endsWith('.txt'))
  if (found.length > 0 || !existsSync(tally)) process.exitCode = 1
  if (!existsSync(tally)) return console.error(`${name}: stopped early; see ${log}`)
  const { executions, cpu } = JSON.parse(readFileSync(tally, 'utf8'))
  const edges = [...readFileSync(log, 'utf8').matchAll(/(?:INITED|NEW) +cov: (\d+)/g)].map((match) => match[1])
  const figures = [
    `${executions} executions`,
    `${Math.round(cpu)} s CPU`,
    `${Math.round((Date.now() - began) / 1000)} s wall`,
    ...(edges.length > 0 ? [`edges ${edges[0]} to ${edges.at(-1)}`] : []),
    found.length > 0 ? `${found.length} findings in ${findings}` : 'no findings',
  ]
  console.log(`${name}: ${figures.join(', ')}`)
}

const { SEEDS } = createRequire(import.meta.url)(bundle(`export * from './tests/fuzz/seeds'`, join(work, 'seeds.cjs')))
for (const name of program.args.length > 0 ? program.args : TARGETS) run(name, SEEDS[name])
