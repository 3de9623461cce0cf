import { defineConfig } from 'vitest/config'
import { sourceAlias } from './source-alias.ts'

export default defineConfig({
  resolve: { alias: sourceAlias },
  test: {
    include: ['test/browser/**/*.test.ts'],
    globalSetup: 'test/browser/support/server.ts',
    maxWorkers: 2,
    // These tests share two cores with real browsers and real clocks. The report names each retry.
    retry: process.env.CI ? 2 : 0,
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 10_000 } },
  },
})
