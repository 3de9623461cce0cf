import { execFile } from 'node:child_process'
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { afterAll } from 'vitest'

export const ROOT = join(import.meta.dirname, '../..')
export const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))

/** What an app imports: `keychart`, `keychart/react` and so on. */
export const ENTRIES = Object.keys(manifest.exports)
  .filter((path) => path !== './package.json')
  .map((path) => `keychart${path.slice(1)}`)

// What npm and Vitest set for this run would leak into an app's install and build.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(NODE_ENV|NODE_PATH|INIT_CWD|npm_config_local_prefix|VITEST.*)$/.test(name),
  ),
)

const execute = (cwd, program, args) =>
  promisify(execFile)(program, args, { cwd, env, maxBuffer: 2 ** 26 }).catch((error) =>
    Promise.reject(new Error(`${error.message}\n${error.stdout}`)),
  )

/** Runs a program and gives its output. A failure's message holds that output. */
export const run = async (cwd, program, ...args) => (await execute(cwd, program, args)).stdout

function installer(program, ...options) {
  return async (cwd, ...packages) => {
    const args = [...options, '--prefer-offline', ...packages]
    const { stdout, stderr } = await execute(cwd, program, args)
    return stdout + stderr
  }
}

/** Each installs packages in a folder, and gives all that it printed. */
export const MANAGERS = {
  npm: installer('npm', 'install', '--no-audit', '--no-fund'),
  pnpm: installer(join(ROOT, 'node_modules/.bin/pnpm'), 'add', '--strict-peer-dependencies'),
}

export const install = MANAGERS.npm

/** The framework or editor that an app must have for an entry, if any. Lit comes with keychart. */
export const needsPeer = (entry) =>
  /^keychart\/(react|preact|vue|solid|svelte|angular|ember|vim\/codemirror)\b/.exec(entry)?.[1]

/** A folder outside the repository, which lasts as long as the test file. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'keychart-package-'))
  afterAll(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

export function write(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
}

/** Lets an app find the repository's frameworks, in the folder above its own. */
export function lendPeers(app) {
  symlinkSync(join(ROOT, 'node_modules'), join(app, '../node_modules'), 'junction')
  // An Ember app's build maps these names into ember-source. Node needs them spelt out.
  const ember = join(ROOT, 'node_modules/ember-source/dist/prod/packages')
  const adapter = readFileSync(join(ROOT, 'dist/ember.js'), 'utf8')
  for (const [, name] of adapter.matchAll(/from "(@(?:ember|glimmer)\/.+)"/g))
    write(join(app, 'node_modules', name), {
      'package.json': '{ "type": "module", "exports": "./index.js" }',
      'index.js': `export * from ${JSON.stringify(join(ember, name, 'index.js'))}`,
    })
}

/** Packs the present build, which other suites may be reading, and gives the tarball's path. */
export async function pack(folder) {
  if (!existsSync(join(ROOT, 'dist/index.d.ts'))) throw new Error('Run "npm run build" first.')
  await run(ROOT, 'npm', 'pack', '--ignore-scripts', '--pack-destination', folder)
  return join(folder, `${manifest.name}-${manifest.version}.tgz`)
}
