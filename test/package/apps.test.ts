import { cpSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { preview } from 'vite'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { launchChromium } from '../support/chromium'
import { install, manifest, pack, run, temporaryFolder, write } from './support'

const folder = temporaryFolder()
let tarball, browser
beforeAll(async () => {
  ;[tarball, browser] = await Promise.all([pack(folder), launchChromium()])
})
afterAll(() => browser?.close())

const atOurVersion = (name) =>
  name in manifest.devDependencies ? `${name}@${manifest.devDependencies[name]}` : name

test.each([
  ['react', ['react', 'react-dom', '@vitejs/plugin-react@6'], 'vue'],
  ['vue', ['vue', '@vitejs/plugin-vue@6'], 'react'],
])('a shortcut fires in a fresh Vite app with %s', async (name, packages, otherFramework) => {
  const root = join(folder, name)
  cpSync(join(import.meta.dirname, 'apps', name), root, { recursive: true })
  write(root, { 'package.json': '{ "type": "module" }' })
  await install(root, tarball, ...['vite', ...packages].map(atOurVersion))
  expect(readdirSync(join(root, 'node_modules'))).not.toContain(otherFramework)
  await run(root, 'npx', 'vite', 'build')

  const server = await preview({ root, configFile: false, preview: { host: '127.0.0.1', port: 0 } })
  onTestFinished(() => server.close())
  const page = await browser.newPage()
  const errors = []
  page.on('pageerror', (error) => errors.push(error))
  await page.goto(server.resolvedUrls.local[0])
  await page.getByText('Saved 0 times').waitFor()
  await page.keyboard.press('ControlOrMeta+s')
  await page.getByText('Saved 1 times').waitFor()
  // The import of keychart/elements is there for its side effect alone, which a bundler must keep.
  expect(await page.evaluate("!!customElements.get('keychart-keys')")).toBe(true)
  expect(errors).toEqual([])
})
