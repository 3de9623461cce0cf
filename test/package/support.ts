import { execFile } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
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

/** Runs a program and gives its output. A failure's message holds that output. */
export const run = (cwd, program, ...args) =>
  promisify(execFile)(program, args, { cwd, env, maxBuffer: 2 ** 26 }).then(
    ({ stdout }) => stdout,
    (error) => Promise.reject(new Error(`${error.message}\n${error.stdout}`)),
  )

export const install = (cwd, ...packages) =>
  run(cwd, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...packages)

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

/** Packs the present build, which other suites may be reading, and gives the tarball's path. */
export async function pack(folder) {
  if (!existsSync(join(ROOT, 'dist/index.d.ts'))) throw new Error('Run "npm run build" first.')
  await run(ROOT, 'npm', 'pack', '--ignore-scripts', '--pack-destination', folder)
  return join(folder, `${manifest.name}-${manifest.version}.tgz`)
}
