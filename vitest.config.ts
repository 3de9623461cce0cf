import { defineConfig } from 'vitest/config'
import { sourceAlias } from './source-alias.ts'

const OTHER_SUITES = ['test/{browser,package,real-keys,third-party}/**']

// These files each get a process. They run a compiler or a bundler, import jsdom, or replace Node's
// globals, and much of that fails inside a `vm` context.
const OWN_PROCESS = [
  'test/frameworks/{adapters,docs,dom-shim,idioms}.test.ts',
  'test/markup/server.test.ts',
  'test/docs/examples.test.ts',
  'test/types/*.test.ts',
  'test/!(browser|package|real-keys|third-party)/{types,*bundle,bundling}.test.ts',
  // In a context, its count of the window's listeners would include jsdom's own.
  'test/soak/soak.test.ts',
]

// Tests run in Node. A file that needs a DOM opens with `// @vitest-environment jsdom`.
export default defineConfig({
  resolve: { alias: sourceAlias },
  oxc: { jsx: { runtime: 'automatic' } },
  test: {
    // Only to end a test that hangs. A busy machine can be ten times slower than an idle one.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: '100%',
    // A process keeps the contexts of its earlier files in memory, and is replaced at this size.
    vmMemoryLimit: '1GB',
    // Projects start in the order of their names, so the long files do not come last.
    projects: [
      { extends: true, test: { name: 'process', include: OWN_PROCESS, pool: 'forks' } },
      {
        extends: true,
        test: {
          name: 'vm',
          include: ['test/**/*.test.{ts,tsx}', 'model-tests/**/*.test.ts'],
          exclude: [...OTHER_SUITES, ...OWN_PROCESS],
          // Each file has its own globals and modules, as in a new process. But Node and jsdom start
          // only once, which saves over a second for each file.
          pool: 'vmForks',
          setupFiles: ['test/support/prepare-context.ts'],
        },
      },
    ],
  },
})
