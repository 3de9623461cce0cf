import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import type { Table } from './measure-speed'

const IMPORTS = {
  keychart: "export { createKeymap } from 'keychart'",
  '@tanstack/hotkeys': "export { getHotkeyManager } from '@tanstack/hotkeys'",
  tinykeys: "export { tinykeys } from 'tinykeys'",
  Mousetrap: "export { default } from 'mousetrap'",
  'hotkeys-js': "export { default } from 'hotkeys-js'",
  '@github/hotkey': "export { install } from '@github/hotkey'",
}

async function kilobytes(contents: string, external: string[] = []): Promise<number> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    external,
  })
  return +(gzipSync(outputFiles[0]!.contents, { level: 9 }).length / 1000).toFixed(1)
}

/** Each library's main import, minified and gzipped. */
export async function measureSize(): Promise<Table> {
  const table: Table = {}
  for (const [name, contents] of Object.entries(IMPORTS))
    table[name] = { kB: await kilobytes(contents) }
  table['keychart without XState'] = { kB: await kilobytes(IMPORTS.keychart, ['xstate']) }
  return table
}
