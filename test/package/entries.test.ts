import { build } from 'esbuild'
import { cpSync, mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { beforeAll, describe, expect, test } from 'vitest'
import { entries, entryName } from '../../scripts/entries'
import {
  ENTRIES,
  lendPeers,
  manifest,
  needsPeer,
  pack,
  ROOT,
  run,
  temporaryFolder,
  write,
} from './support'

const folder = temporaryFolder()
const app = join(folder, 'app')
const installed = join(app, 'node_modules/keychart')
const dist = (pattern) =>
  readdirSync(join(installed, 'dist'), { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => [name, readFileSync(join(installed, 'dist', name), 'utf8')])

// The unpacked tarball, with the repository's frameworks one folder further up.
beforeAll(async () => {
  mkdirSync(installed, { recursive: true })
  await run(installed, 'tar', 'xzf', await pack(folder), '--strip-components=1')
  lendPeers(app)
  cpSync(join(import.meta.dirname, 'load-entry.mjs'), join(app, 'load-entry.mjs'))
})

/** The other packages that are left in an app's bundle of this code. */
async function packagesNeededBy(contents) {
  const { metafile } = await build({
    stdin: { contents, resolveDir: app },
    bundle: true,
    format: 'esm',
    minify: true,
    write: false,
    metafile: true,
    logLevel: 'silent',
    plugins: [
      {
        name: 'other-packages',
        setup: ({ onResolve }) =>
          onResolve({ filter: /^[^.]/ }, ({ path }) =>
            path.startsWith('keychart') ? undefined : { external: true, sideEffects: false },
          ),
      },
    ],
  })
  const [{ imports }] = Object.values(metafile.outputs)
  return [...new Set(imports.map(({ path }) => path))]
}

describe.each(ENTRIES)('%s', (entry) => {
  test('loads in plain Node in both formats, with its names and no side effect', async () => {
    const imports = await packagesNeededBy(`export * from '${entry}'`)
    const names = (await namesInSource(entry)).sort()
    const outputs = await Promise.all(
      ['import', 'require'].map((format) =>
        run(app, 'node', 'load-entry.mjs', format, entry, ...imports),
      ),
    )
    expect(names).not.toEqual([])
    for (const output of outputs) expect(JSON.parse(output)).toEqual({ names, effects: [] })
  })

  test('needs only packages that package.json names', async () => {
    const imports = await packagesNeededBy(`export * from '${entry}'`)
    const named = { ...manifest.dependencies, ...manifest.peerDependencies }
    const packageOf = (path) =>
      /^@(ember|glimmer)\//.test(path) ? 'ember-source' : /^(@[^/]+\/)?[^/]+/.exec(path)[0]
    expect(imports.filter((path) => !(packageOf(path) in named))).toEqual([])
  })
})

/** The names that an entry's source exports. */
async function namesInSource(entry) {
  const { metafile } = await build({
    entryPoints: [join(ROOT, entries[entryName(entry)])],
    bundle: true,
    format: 'esm',
    packages: 'external',
    write: false,
    metafile: true,
  })
  return Object.values(metafile.outputs)[0].exports
}

test('the core and keychart/markup need XState alone', async () => {
  const imports = await packagesNeededBy(
    "export * from 'keychart'; export * from 'keychart/markup'",
  )
  expect(imports).toEqual(['xstate'])
})

test('an app gets no warning from its bundler', () => {
  const bareImports = dist(/\.js$/).filter(([, code]) => /^import ["']\./m.test(code))
  expect(bareImports.map(([name]) => name)).toEqual([])
})

test.each([
  ['mjs', 'await import'],
  ['cjs', 'require'],
])('entries share one copy of the core in %s', async (extension, load) => {
  write(app, {
    [`shared.${extension}`]: `const { ShortcutError } = ${load}('keychart')
      const { convertShortcut } = ${load}('keychart/dialects')
      try { convertShortcut('Contrl+a', 'github') }
      catch (error) { console.log(error instanceof ShortcutError) }
      console.log((${load}('keychart/markup')).bindMarkup === (${load}('keychart/elements')).bindMarkup)`,
  })
  expect(await run(app, 'node', `shared.${extension}`)).toBe('true\ntrue\n')
  const files = dist(extension === 'cjs' ? /\.cjs$/ : /^[^.]+\.js$/)
  for (const definition of [/function createKeymap\d*\(/, /ShortcutError\d* = class/])
    expect(files.filter(([, code]) => definition.test(code)).length).toBe(1)
})

test('a keymap from one format works with a feature from the other', async () => {
  write(app, {
    'mixed.cjs': `import('keychart').then(({ createKeymap }) => {
      const keymap = createKeymap()
      keymap.bind('a', () => console.log('fired'), { id: 'go' })
      require('keychart/settings').createSettings(keymap, { storage: null }).rebind('go', 'b')
      require('keychart/testing').createKeyboard(keymap).press('a b b')
    })`,
  })
  expect(await run(app, 'node', 'mixed.cjs')).toBe('fired\nfired\n')
})

test.each([
  ['esm', 'mjs', (entry) => `export * from '${entry}'`],
  ['cjs', 'cjs', (entry) => `require('${entry}')`],
])("esbuild's %s bundle for Node runs with no setting", async (format, extension, load) => {
  const contents = ENTRIES.filter((entry) => !needsPeer(entry))
    .map(load)
    .join('\n')
  const outfile = join(folder, `bundle.${extension}`)
  await build({
    stdin: { contents, resolveDir: app },
    bundle: true,
    platform: 'node',
    format,
    outfile,
  })
  expect(await run(app, 'node', outfile)).toBe('')
})

test('keychart/react does not load Lit', async () => {
  const imports = await packagesNeededBy("export * from 'keychart/react'")
  expect(imports.sort()).toEqual(['react', 'xstate'])
})

test('the React entries keep their directive for server components', () => {
  const files = dist(/^react(.elements)?\.c?js$/)
  expect(files.map(([, code]) => /^(.use strict.;\n)?.use client./.test(code))).toEqual(
    Array(4).fill(true),
  )
})

test('the declarations name no XState type but actors and inspectors', () => {
  const names = dist(/\.d\.c?ts$/).flatMap(([, code]) =>
    [...code.matchAll(/^import (.*) from .xstate.*|import\(.xstate.*/gm)].flatMap(
      ([whole, clause]) => (clause ?? whole).match(/\w+/g),
    ),
  )
  expect([...new Set(names)].sort()).toEqual(['AnyActorRef', 'InspectionEvent', 'Observer'])
})

test('a strict app can use the declarations, and name what each function returns', async () => {
  const uses = await Promise.all(
    ENTRIES.map(async (entry, i) => [
      `import * as entry${i} from '${entry}'`,
      ...(await namesInSource(entry)).map(
        (name) => `export const ${name}${i} = resultOf(entry${i}.${name})`,
      ),
    ]),
  )
  const code = `declare function resultOf<T>(value: T): T extends (...args: never) => infer R ? R : never
${uses.flat().join('\n')}
export const help: import('react').JSX.IntrinsicElements['keychart-help'] = { open: true }
// @ts-expect-error: the declarations keep the check of literals.
entry0.createKeymap().bind('Ctlr+S', () => {})`
  write(app, { 'use.mts': code })
  const options = {
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    types: [],
    strict: true,
    declaration: true,
  }
  const host = ts.createCompilerHost(options)
  const program = ts.createProgram([join(app, 'use.mts')], options, host)
  // The frameworks' own declarations are slow to check, and not ours to mend.
  const errors = program
    .getSourceFiles()
    .filter(({ fileName }) => /\/(use\.mts|keychart\/dist\/.*)$/.test(fileName))
    .flatMap((file) => ts.getPreEmitDiagnostics(program, file))
  expect(ts.formatDiagnostics(errors, host)).toBe('')
})
