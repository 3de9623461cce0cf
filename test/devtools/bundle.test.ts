import { build } from 'esbuild'
import { expect, test } from 'vitest'

/** The files that add code to a bundle of these exports, and that code. */
async function bundle(contents) {
  const { metafile, outputFiles } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: 'esm',
    metafile: true,
    write: false,
  })
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs)
  const files = inputs.filter(([, { bytesInOutput }]) => bytesInOutput).map(([file]) => file)
  return { files: files.join('\n'), code: outputFiles[0].text }
}

const PANEL = /devtools\/(panel|chart)|lit-html|dagre/

test('the core entry holds nothing of the devtools', async () => {
  const { files } = await bundle("export * from './src/index'")
  expect(files).toContain('src/keymap/create-keymap.ts')
  expect(files).not.toMatch(/devtools|extension\/trace|lit-html|dagre/)
})

test('explain and logKeys come without the panel', async () => {
  const { files } = await bundle("export { explain, logKeys } from './src/devtools/index'")
  expect(files).not.toMatch(PANEL)
})

test('the panel has no means to reach the network', async () => {
  const { files, code } = await bundle("export * from './src/devtools/index'")
  expect(files).toMatch(PANEL)
  expect(
    code.match(
      /\b(fetch|XMLHttpRequest|WebSocket|sendBeacon|EventSource|postMessage)\b|@import|url\(/g,
    ),
  ).toBe(null)
})

test('with no page, explain works and the panel says why it cannot', async () => {
  const { createKeymap } = await import('keychart')
  const { explain, mountDevtools } = await import('keychart/devtools')
  const keymap = createKeymap()
  keymap.bind('Mod+s', () => {}, { id: 'save' })
  expect(explain(keymap, 'Mod+s').summary).toBe('Fires "save".')
  expect(() => mountDevtools(keymap)).toThrow('mountDevtools needs a page.')
})
