import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ENTRIES, MANAGERS, needsPeer, pack, run, temporaryFolder, write } from './support'

const folder = temporaryFolder()

test('under Jest with jsdom and no other setting, the entries load and a React 18 app works', async () => {
  // Whether another framework loads under Jest is up to that framework's preset.
  const entries = ENTRIES.filter((entry) => !needsPeer(entry) || needsPeer(entry) === 'react')
  cpSync(join(import.meta.dirname, 'apps/jest'), folder, { recursive: true })
  write(folder, {
    'package.json': '{ "jest": { "testEnvironment": "jsdom" } }',
    'entries.json': JSON.stringify(entries),
  })
  const packages = ['jest@30', 'jest-environment-jsdom@30', 'react@18', 'react-dom@18']
  await MANAGERS.pnpm(folder, await pack(folder), ...packages)
  const report = JSON.parse(await run(folder, 'npx', 'jest', '--json'))
  expect(report).toMatchObject({ success: true, numPassedTests: entries.length + 1 })
})
