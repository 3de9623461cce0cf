import { defineConfig } from 'tsup'
import { buildDeclarations } from './scripts/build-declarations'
import { buildScripts } from './scripts/build-scripts'
import { entries } from './scripts/entries'
import { finishModules } from './scripts/finish-modules'

export default defineConfig(({ outDir = 'dist' }) => ({
  entry: entries,
  outDir,
  format: 'esm',
  target: 'es2022',
  platform: 'neutral',
  // Every package stays an import, also those that only an Ember app can resolve.
  external: [/^(?!src\/)[@a-z]/],
  // Entries share one copy of the core, so `instanceof ShortcutError` holds across them.
  splitting: true,
  clean: true,
  silent: true,
  async onSuccess() {
    await Promise.all([finishModules(outDir), buildScripts(outDir)])
    await buildDeclarations(entries, outDir)
  },
}))
