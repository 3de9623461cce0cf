import { gzipSync } from 'node:zlib'
import { build, type BuildResult } from 'esbuild'
import type { Table } from './measure-speed'

type Bundle = BuildResult<{ write: false; metafile: true }>

const IMPORTS = {
  keychart: "export { createKeymap } from 'keychart'",
  '@tanstack/hotkeys': "export { getHotkeyManager } from '@tanstack/hotkeys'",
  tinykeys: "export { tinykeys } from 'tinykeys'",
  Mousetrap: "export { default } from 'mousetrap'",
  'hotkeys-js': "export { default } from 'hotkeys-js'",
  '@github/hotkey': "export { install } from '@github/hotkey'",
}

const bundle = (contents: string, external: string[] = []): Promise<Bundle> =>
  build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    format: 'esm',
    external,
  })

const toKilobytes = (bytes: number): number => +(bytes / 1000).toFixed(1)

async function kilobytes(contents: string, external?: string[]): Promise<number> {
  const { outputFiles } = await bundle(contents, external)
  return toKilobytes(gzipSync(outputFiles[0]!.contents, { level: 9 }).length)
}

/** Each library's main import, minified and gzipped. */
export async function measureSize(): Promise<Table> {
  const table: Table = {}
  for (const [name, contents] of Object.entries(IMPORTS))
    table[name] = { kB: await kilobytes(contents) }
  table['keychart without XState'] = { kB: await kilobytes(IMPORTS.keychart, ['xstate']) }
  return table
}

/** What each folder adds to `createKeymap`, minified but not gzipped. */
export async function measureParts(): Promise<Record<string, number>> {
  const { metafile } = await bundle(IMPORTS.keychart, ['xstate'])
  const bytes: Record<string, number> = {}
  for (const [path, input] of Object.entries(Object.values(metafile.outputs)[0]!.inputs)) {
    const folder = /^src\/(\w+)\//.exec(path)?.[1]
    if (folder) bytes[folder] = (bytes[folder] ?? 0) + input.bytesInOutput
  }
  return Object.fromEntries(Object.entries(bytes).map(([name, sum]) => [name, toKilobytes(sum)]))
}
