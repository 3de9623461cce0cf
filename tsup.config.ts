import { defineConfig } from 'tsup'
import manifest from './package.json'

const entry = Object.fromEntries(
  Object.keys(manifest.exports)
    .filter((path) => !path.includes('.', 1))
    .map((path) =>
      path === '.' ? ['index', 'src/index.ts'] : [path.slice(2), `src/${path.slice(2)}/index.ts`],
    ),
)

export default defineConfig({
  entry,
  format: ['esm', 'cjs'],
  target: 'es2022',
  dts: true,
  // Entries share one copy of the core, so `instanceof ShortcutError` holds across them.
  splitting: true,
  clean: true,
})
