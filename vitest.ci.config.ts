import { defineConfig } from 'vitest/config'
import { sourceAlias } from './source-alias.ts'

const GIT_URL = 'test/package/git-url.test.ts'

// Suites that need more than the repository: the npm registry, an X server or other people's files.
export default defineConfig({
  resolve: { alias: sourceAlias },
  test: {
    testTimeout: 180_000,
    hookTimeout: 180_000,
    maxWorkers: 2,
    // Projects start in the order of their names. The install from git takes as long as the other
    // package tests together, so it starts first and they run beside it.
    projects: [
      { extends: true, test: { name: 'git', include: [GIT_URL] } },
      {
        extends: true,
        test: {
          name: 'package',
          include: ['test/{package,third-party}/**/*.test.ts'],
          exclude: [GIT_URL],
        },
      },
      {
        extends: true,
        test: {
          name: 'real-keys',
          include: ['test/real-keys/**/*.test.ts'],
          // Real key presses are timed by a real clock, so nothing runs beside them.
          maxWorkers: 1,
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
})
