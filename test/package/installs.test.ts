// The tarball in real installs: with npm and pnpm, alone and beside frameworks that are too old.
import { build as esbuild } from 'esbuild'
import { join } from 'node:path'
import { build as vite } from 'vite'
import { beforeAll, describe, expect, test } from 'vitest'
import {
  ENTRIES,
  lendPeers,
  MANAGERS,
  needsPeer,
  pack,
  run,
  temporaryFolder,
  write,
} from './support'

const folder = temporaryFolder()
let tarball
beforeAll(async () => void (tarball = await pack(folder)))

const OLD_FRAMEWORKS = ['react@17', 'react-dom@17', 'vue@3.4', 'svelte@4', 'solid-js@1.4']

/** Loads the entries in both formats, and fires a shortcut. */
async function expectToWork(app, entries) {
  write(app, {
    'load.mjs': `import { createRequire } from 'node:module'
      import { createKeymap } from 'keychart'
      for (const load of [(entry) => import(entry), createRequire(import.meta.url)])
        for (const entry of ${JSON.stringify(entries)})
          if (!Object.keys(await load(entry)).length) console.log(entry, 'is empty')
      const keymap = createKeymap()
      keymap.bind('a', () => console.log('fired'))
      keymap.handle({ key: 'a', code: 'KeyA' })`,
  })
  expect(await run(app, 'node', 'load.mjs')).toBe('fired\n')
}

describe.each(Object.keys(MANAGERS))('with %s', (manager) => {
  const ownEntries = ENTRIES.filter((entry) => !needsPeer(entry))

  async function installIn(app, ...packages) {
    write(app, { 'package.json': '{ "type": "module" }' })
    const output = await MANAGERS[manager](app, tarball, ...packages)
    expect(output).not.toMatch(/warn.*keychart|peer|build scripts/i)
  }

  test('it installs alone with no warning, and every entry loads once it has its peer', async () => {
    const app = join(folder, manager, 'alone')
    await installIn(app)
    await expectToWork(app, ownEntries)
    lendPeers(app)
    await expectToWork(app, ENTRIES)
  })

  describe(`beside ${OLD_FRAMEWORKS.join(', ')}`, () => {
    const app = join(folder, `${manager}-old`)
    beforeAll(() => installIn(app, ...OLD_FRAMEWORKS))

    test('the entries load, and the core works', () =>
      expectToWork(app, [
        ...ownEntries,
        'keychart/react',
        'keychart/vue',
        'keychart/svelte',
        'keychart/solid',
      ]))

    test.each([
      ['react', /keychart\/react needs React 18 or later, but this app has 17\.0\./],
      ['vue', /keychart\/vue needs Vue 3\.5 or later, but this app has 3\.4\./],
      ['svelte', /keychart\/svelte needs Svelte 5\.29 or later/],
      ['solid', /keychart\/solid needs Solid 1\.8 or later/],
    ])('the adapter says that %s is too old, also in a bundle', async (name, message) => {
      const [source, outDir] = [join(app, `${name}.js`), join(app, 'out', name)]
      write(app, {
        [`${name}.js`]: `import * as adapter from 'keychart/${name}'
          for (const [name, hook] of Object.entries(adapter))
            if (/^(use|create)/.test(name))
              try { hook([], () => {}); console.log(name, 'did not throw') }
              catch (error) { console.log(error.message) }`,
      })
      await esbuild({
        entryPoints: [source],
        outfile: join(outDir, 'esbuild.cjs'),
        bundle: true,
        logLevel: 'silent',
      })
      await vite({
        root: app,
        configFile: false,
        logLevel: 'silent',
        build: {
          outDir,
          emptyOutDir: false,
          rollupOptions: { input: source, output: { entryFileNames: 'vite.js' } },
        },
      })
      for (const file of [source, join(outDir, 'esbuild.cjs'), join(outDir, 'vite.js')]) {
        const lines = (await run(app, 'node', file)).trim().split('\n')
        expect([...new Set(lines)]).toEqual([expect.stringMatching(message)])
      }
    })
  })
})
