import { defineConfig } from 'vitest/config'
import { sourceAlias } from './source-alias.ts'

// Suites that need more than the repository: the npm registry, an X server or other people's files.
export default defineConfig({
  resolve: { alias: sourceAlias },
  test: {
    include: ['test/{package,real-keys,third-party}/**/*.test.ts'],
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
})
