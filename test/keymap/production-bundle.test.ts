import { build } from 'esbuild'
import { expect, test } from 'vitest'

async function bundle(mode) {
  const { outputFiles } = await build({
    stdin: { contents: "export { createKeymap } from './src/index'", resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: 'esm',
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    write: false,
  })
  return outputFiles[0].text
}

test('the warnings of development, and their lists of options, are in no production bundle', async () => {
  const traces = [
    'is not an option',
    'does not hear',
    'older keymap',
    'keychart.keymaps',
    'holdAfter:1',
  ]
  const tracesIn = (code) => traces.filter((trace) => code.includes(trace))
  expect(tracesIn(await bundle('development'))).toEqual(traces)
  expect(tracesIn(await bundle('production'))).toEqual([])
})
