import { build as esbuild } from 'esbuild'
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build as tsup } from 'tsup'
import { build as vite } from 'vite'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import configure from '../../tsup.config'

const app = mkdtempSync(join(tmpdir(), 'keychart-bundling-'))
const installed = join(app, 'node_modules/keychart')
const config = configure({ outDir: join(installed, 'dist') })
const main = join(app, 'main.js')
const isExternal = (id) => !/^(?:[./]|keychart)/.test(id) && !id.startsWith(app)

// All entries are built, since it is what they share that could move the registration to a chunk.
beforeAll(async () => {
  await tsup({ ...config, config: false, onSuccess: undefined })
  copyFileSync('package.json', join(installed, 'package.json'))
})
afterAll(() => rmSync(app, { recursive: true }))

const bundlers = {
  async esbuild() {
    const setup = (build) =>
      build.onResolve({ filter: /./ }, ({ path }) => (isExternal(path) ? { external: true } : null))
    const plugins = [{ name: 'externals', setup }]
    const options = { bundle: true, write: false, format: 'esm', logLevel: 'silent', plugins }
    return (await esbuild({ entryPoints: [main], ...options })).outputFiles[0].text
  },
  async vite() {
    const build = { write: false, rollupOptions: { input: main, external: isExternal } }
    return (await vite({ root: app, configFile: false, logLevel: 'silent', build })).output[0].code
  },
}

describe.each(Object.keys(bundlers))('with %s, a bare import', (name) => {
  function bundle(entries) {
    writeFileSync(main, entries.map((entry) => `import '${entry}'`).join('\n'))
    return bundlers[name]()
  }

  test('of the elements registers them', async () => {
    const code = await bundle(['keychart/elements'])
    expect(code).toContain('customElements.define')
    expect(code).toContain('keychart-settings')
  })

  test('of the other entries leaves nothing', async () => {
    const others = Object.keys(config.entry).filter((entry) => entry !== 'elements')
    const code = await bundle(others.map((entry) => `keychart/${entry}`.replace('/index', '')))
    expect(code.trim()).toBe('')
  })
})
