import { defineConfig } from 'vitest/config'
import { sourceAlias } from './source-alias.ts'

// The tests of the core that are quick enough to run once for each mutant.
export default defineConfig({
  resolve: { alias: sourceAlias },
  test: {
    include: [
      'test/{parser,routing,keymap,recorder,replay}/*.test.ts',
      'model-tests/{binding,dispatcher,options,recorder,replay,routing}.test.ts',
    ],
    exclude: ['**/{layouts,determinism}.test.ts'],
    // Loading the core anew for each file would take most of the time.
    isolate: false,
    testTimeout: 60_000,
  },
})
