import { defineConfig } from 'vitest/config'
import { sourceAlias } from './source-alias.ts'

// Tests run in Node. A file that needs a DOM opens with `// @vitest-environment jsdom`.
export default defineConfig({
  resolve: { alias: sourceAlias },
  oxc: { jsx: { runtime: 'automatic' } },
  test: {
    include: ['test/**/*.test.{ts,tsx}', 'model-tests/**/*.test.ts'],
    exclude: ['test/browser/**', 'test/package/**', 'test/real-keys/**', 'test/third-party/**'],
    testTimeout: 60_000,
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: '100%',
  },
})
