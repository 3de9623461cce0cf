// @vitest-environment jsdom
import { act, cleanup, fireEvent, render, renderHook, screen } from '@testing-library/react'
import { Editor } from '@tiptap/core'
import StarterKit from '@tiptap/starter-kit'
import { createKeymap, createReplay } from 'keychart'
import { useShortcut } from 'keychart/react'
import { createKeyboard } from 'keychart/testing'
import { StrictMode, useState } from 'react'
import { renderToString } from 'react-dom/server'
import { MemoryRouter, Route, Routes } from 'react-router'
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { createActor } from 'xstate'
import { stopClock } from '../support/stop-clock'
import { blocksOf, logging, runExample } from './run-example'

globalThis.IS_REACT_ACT_ENVIRONMENT = true

const log = []
const recipe = (heading, names, modules) =>
  runExample(blocksOf('docs/recipes.md', heading)[0], names, modules)

/** Presses keys, and gives what was logged since the last look. */
function press(...all) {
  const keyboard = createKeyboard(document, { act })
  all.forEach((keys) => keyboard.press(keys))
  return log.splice(0)
}

const isPrevented = (keys) => createKeyboard(document, { act }).press(keys).defaultPrevented

function ownKeymap(options) {
  const keymap = createKeymap(options)
  onTestFinished(keymap.dispose)
  return keymap
}

beforeEach(() => {
  for (const level of ['warn', 'error']) vi.spyOn(console, level)
})
afterEach(() => {
  cleanup()
  document.body.replaceChildren()
  log.length = 0
  const complaints = [...console.warn.mock.calls, ...console.error.mock.calls]
  vi.restoreAllMocks()
  expect(complaints).toEqual([])
})

test('a Radix dialog has its own shortcut, hides those of the page, and closes on Escape', async () => {
  const { Message } = await recipe("A component library's dialog", logging(log, 'archive', 'send'))
  render(<Message />, { wrapper: StrictMode })
  for (let round = 0; round < 2; round++) {
    expect(press('e', 'Mod+Enter')).toEqual(['archive'])
    await act(async () => fireEvent.click(screen.getByRole('button', { name: 'Reply' })))
    expect(document.activeElement).toBe(screen.getByRole('textbox'))
    expect(press('Mod+Enter')).toEqual(['send'])
    act(() => screen.getByText('Cancel').focus())
    expect(press('e', 'Escape')).toEqual([])
    expect(screen.queryByRole('dialog')).toBeNull()
  }
})

test.each(['/', '/contacts'])('a route beats its layout, starting at %s', async (start) => {
  stopClock()
  const { Layout, Contacts } = await recipe('Routes', logging(log, 'searchMail', 'searchContacts'))
  render(
    <MemoryRouter initialEntries={[start]}>
      <Routes>
        <Route element={<Layout />}>
          <Route index element={<h1>Inbox</h1>} />
          <Route path="contacts" element={<Contacts />} />
        </Route>
      </Routes>
    </MemoryRouter>,
    { wrapper: StrictMode },
  )
  expect(press('/')).toEqual([start === '/' ? 'searchMail' : 'searchContacts'])
  expect(press('g c', '/', 'g i', '/')).toEqual(['searchContacts', 'searchMail'])
  expect(screen.getByRole('heading').textContent).toBe('Inbox')
})

test('a server binds nothing, and its label is hydrated unchanged', async () => {
  const { SaveButton, platformOf } = await recipe('Server rendering', logging(log, 'save'))
  const agents = ['Macintosh; Intel Mac OS X 10_15_7', 'Windows NT 10.0', 'Linux; Android 10']
  expect(agents.map(platformOf)).toEqual(['mac', 'windows', 'linux'])
  expect(renderToString(<SaveButton />)).toBe('<button>Ctrl+S</button>')

  const page = <SaveButton platform={platformOf(agents[0])} />
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = renderToString(page)
  expect([container.textContent, press('Mod+S')]).toEqual(['⌘S', []])
  render(page, { container, hydrate: true })
  expect([container.textContent, press('Mod+S')]).toEqual(['⌘S', ['save']])
})

test('a hot reload leaves only the new handler', async () => {
  const keymap = ownKeymap()
  let dispose
  const importMeta = { hot: { accept() {}, dispose: (callback) => (dispose = callback) } }
  for (const version of [1, 2, 3]) {
    dispose?.({})
    await recipe('Hot reload', { keymap, importMeta, archive: () => log.push(version) })
    expect(press('e')).toEqual([version])
    expect(keymap.bindings()).toHaveLength(1)
  }
})

test('Tiptap keeps its keys, except the captured ones', async () => {
  // jsdom has no layout, which ProseMirror asks for when it scrolls to the caret.
  const editorProps = { handleScrollToSelection: () => true }
  const element = document.body.appendChild(document.createElement('div'))
  const editor = new Editor({ element, editorProps, extensions: [StarterKit], content: 'Hi' })
  onTestFinished(() => editor.destroy())
  const keymap = ownKeymap()
  await recipe('An editor', { keymap, editor, ...logging(log, 'toggleSidebar', 'send') })
  expect(press('Mod+B', 'Mod+Enter')).toEqual(['toggleSidebar'])

  editor.view.dom.focus()
  expect(press('Mod+Enter')).toEqual(['send'])
  expect(editor.getHTML()).toBe('<p>Hi</p>')
  editor.commands.selectAll()
  expect(press('Mod+B')).toEqual([])
  expect(editor.getHTML()).toBe('<p><strong>Hi</strong></p>')

  const escape = keymap.bind('Escape', () => log.push('escape'))
  expect(press('Escape')).toEqual([])
  escape.update({ capture: true })
  expect(press('Escape')).toEqual(['escape'])

  keymap.unbind('Mod+Enter')
  press('Mod+Enter')
  expect(editor.getHTML()).toContain('<br>')
})

test('Mod+C is left to the browser with a selection, and in a field', async () => {
  document.body.innerHTML = '<p>Some text</p><input>'
  const names = { keymap: ownKeymap(), ...logging(log, 'copyShapes') }
  await recipe('`Mod+C` that leaves a text selection alone', names)
  const copy = () => [isPrevented('Mod+C'), ...log.splice(0)]

  getSelection().selectAllChildren(document.querySelector('p'))
  expect(copy()).toEqual([false])
  getSelection().collapseToEnd()
  expect(copy()).toEqual([true, 'copyShapes'])
  document.querySelector('input').focus()
  expect(copy()).toEqual([false])
})

test('an actor gets the keys that its state can take, until the component unmounts', async () => {
  const { machine, usePlayerKeys } = await recipe('An XState app')
  const player = createActor(machine).start()
  const { unmount } = renderHook(() => usePlayerKeys(player), { wrapper: StrictMode })
  const after = (keys) => [isPrevented(keys), player.getSnapshot().value]

  expect(after('n')).toEqual([false, 'paused'])
  expect(after('Space')).toEqual([true, 'playing'])
  expect(after('n')).toEqual([true, 'playing'])
  expect(after('Space')).toEqual([true, 'paused'])
  unmount()
  expect(after('Space')).toEqual([false, 'paused'])
})

/** Runs a block that is a test file, and then its one test. */
async function runTest(code, names) {
  let body
  await runExample(code, names, { vitest: { expect, vi, test: (_, given) => (body = given) } })
  await body()
}

test('the Testing Library test passes with the shortcut, and fails without', async () => {
  stopClock()
  const [code] = blocksOf('docs/recipes.md', 'Jest and Testing Library')
  const testWith = (keys) =>
    runTest(code, {
      Mail() {
        const [status, setStatus] = useState('Ready')
        useShortcut(keys, () => setStatus('Inbox'))
        return <p role="status">{status}</p>
      },
    })

  await testWith('g i')
  cleanup()
  await expect(testWith('g o')).rejects.toThrow("expected 'Ready' to be 'Inbox'")
})

test('the test of a bug report fails with the bug, and passes with the fix', async () => {
  const [inApp, inTest] = blocksOf('docs/recipes.md', 'A bug report that becomes a test')
  const withBug = (keymap, archive) => keymap.bind('e', archive)
  const withFix = (keymap, archive) => keymap.bind('e', archive, { repeat: false })
  const keymap = ownKeymap()
  withBug(keymap, () => log.push('archive'))
  const reports = []
  const { reportBug } = await runExample(inApp, { keymap, upload: (json) => reports.push(json) })

  const keyboard = createKeyboard(document, { layout: 'ru' })
  document.body.appendChild(document.createElement('input')).focus()
  keyboard.type('да')
  document.activeElement.blur()
  reportBug()
  expect(reports[0]).not.toMatch(/д|KeyL/)

  keyboard.hold('[KeyE]')
  keyboard.repeat(2)
  keyboard.release()
  reportBug()
  expect(log).toHaveLength(3)

  const testWith = (bindMailKeys) => runTest(inTest, { report: reports[1], bindMailKeys })
  await expect(testWith(withBug)).rejects.toThrow('got 3 times')
  await testWith(withFix)

  const fixed = ownKeymap({ target: null })
  withFix(fixed, () => {})
  const play = (options) => createReplay(fixed).play(reports[1], { speed: Infinity, ...options })
  const repeat = { recorded: [expect.any(String)], now: [] }
  expect(await play()).toMatchObject({ status: 'finished', differences: [repeat, repeat] })
  expect(await play({ stopAtDifference: true })).toMatchObject({
    status: 'cancelled',
    differences: [repeat],
  })
})
