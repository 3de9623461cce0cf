// @vitest-environment jsdom
import { act, cleanup, render } from '@testing-library/react'
import { createKeymap, createReplay } from 'keychart'
import { KeymapProvider, useShortcut } from 'keychart/react'
import { KeychartHelp, KeychartPalette } from 'keychart/react/elements'
import { StrictMode, useState } from 'react'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { watchCalls } from '../../src/devtools/watch-calls'
import { writeTest } from '../../src/devtools/write-test'
import { runCopied } from '../devtools/run-copied'
import { rig } from '../support/rig'
import { blocksOf, runExample } from './run-example'

afterEach(cleanup)

function appOn(keymap, keys = 'j') {
  function Inbox() {
    const [cursor, setCursor] = useState(0)
    useShortcut(keys, () => setCursor(cursor + 1), { id: 'next', description: 'Next' })
    return <output>{cursor}</output>
  }
  return () => (
    <StrictMode>
      <KeymapProvider keymap={keymap}>
        <Inbox />
        <KeychartHelp />
        <KeychartPalette />
      </KeymapProvider>
    </StrictMode>
  )
}

/** Records a run through the help sheet and the palette. */
async function record() {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true
  const { keymap, keyboard } = rig()
  const App = appOn(keymap)
  await act(async () => render(<App />))
  const replay = createReplay(keymap)
  replay.record()
  const endLog = watchCalls(keymap)
  for (const keys of ['?', 'Escape', 'j', 'j', 'Mod+K', 'Mod+K'])
    await act(async () => keyboard.press(keys))
  const recording = replay.stop()
  const copied = writeTest(recording, endLog())
  cleanup()
  keymap.dispose()
  return { recording, copied }
}

test("a copied test passes with the app's own bindings and the lines that name keychart", async () => {
  const { copied } = await record()
  const own = copied
    .replace(/^ {2}keymap\.(?!.*keychart).*\n/gm, '')
    .replace('  return keymap', "  keymap.bind('j', () => called('next'), { id: 'next' })\n$&")
  expect(own).toContain('"keychart.help",')
  await runCopied(own)
})

test('the test of an app with hooks passes, and fails once a key has moved', async () => {
  const { recording } = await record()
  const code = blocksOf('docs/debugging.md', '`mountDevtools(keymap, options?)`').at(-1)
  const errors = vi.spyOn(console, 'error')
  async function testWith(keys) {
    const keymap = createKeymap()
    onTestFinished(keymap.dispose)
    let body
    const vitest = { expect, test: (_, given) => (body = given) }
    await runExample(code, { keymap, App: appOn(keymap, keys), recording }, { vitest })
    await body()
  }
  await testWith('j')
  expect([document.querySelector('output').textContent, errors.mock.calls]).toEqual(['2', []])
  cleanup()
  await expect(testWith('n')).rejects.toThrow('to deeply equal []')
})
