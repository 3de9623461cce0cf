import { build } from 'esbuild'
import { join } from 'node:path'

const NOTICE = 'keychart, MIT licence. Holds XState (MIT, David Khourshid)'

const SCRIPTS = [
  { file: 'keychart.min.js', folders: ['.', 'markup'], notice: NOTICE },
  {
    file: 'keychart.elements.min.js',
    folders: ['.', 'elements', 'settings'],
    notice: `${NOTICE}, Lit (BSD-3-Clause, Google LLC), fuzzysort (MIT, Stephen Kamenar) and jsonc-parser (MIT, Microsoft)`,
  },
]

/** Writes the single files for a `<script>` tag. Each defines the global `keychart`. */
export async function buildScripts(outDir: string): Promise<void> {
  await Promise.all(
    SCRIPTS.map(({ file, folders, notice }) =>
      build({
        stdin: {
          contents: folders.map((folder) => `export * from './src/${folder}/index'`).join('\n'),
          resolveDir: '.',
        },
        outfile: join(outDir, file),
        bundle: true,
        minify: true,
        format: 'iife',
        globalName: 'keychart',
        target: 'es2022',
        mainFields: ['module', 'main'],
        define: { 'process.env.NODE_ENV': '"production"' },
        banner: { js: `/*! ${notice}. */` },
      }),
    ),
  )
}
