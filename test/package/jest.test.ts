import { expect, test } from 'vitest'
import { ENTRIES, MANAGERS, needsPeer, pack, run, temporaryFolder, write } from './support'

const folder = temporaryFolder()

test('under Jest with jsdom and no other setting, the entries load and an element works', async () => {
  // Whether another framework loads under Jest is up to that framework's preset.
  const entries = ENTRIES.filter((entry) => !needsPeer(entry) || needsPeer(entry) === 'react')
  write(folder, {
    'package.json': '{ "jest": { "testEnvironment": "jsdom" } }',
    'app.test.js': `
      test.each(${JSON.stringify(entries)})('%s loads', (entry) =>
        expect(Object.keys(require(entry))).not.toEqual([]))

      test('? opens the help sheet', async () => {
        const help = document.body.appendChild(document.createElement('keychart-help'))
        help.keymap = require('keychart').createKeymap()
        help.keymap.bind('e', () => {}, { description: 'Archive' })
        await help.updateComplete
        require('keychart/testing').createKeyboard(document).press('?')
        await help.updateComplete
        expect(help.shadowRoot.textContent).toContain('Archive')
      })`,
  })
  const packages = ['jest@30', 'jest-environment-jsdom@30', 'react@18', 'react-dom@18']
  await MANAGERS.pnpm(folder, await pack(folder), ...packages)
  const report = JSON.parse(await run(folder, 'npx', 'jest', '--json'))
  expect(report).toMatchObject({ success: true, numPassedTests: entries.length + 1 })
})
