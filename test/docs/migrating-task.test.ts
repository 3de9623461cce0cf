// @vitest-environment jsdom
import { createKeyboard } from 'keychart/testing'
import { act, createElement } from 'react'
import { createRoot } from 'react-dom/client'
import ts from 'typescript'
import { expect, test, vi } from 'vitest'
import { read, tokensOf } from './pages'

globalThis.IS_REACT_ACT_ENVIRONMENT = true
// Vitest's `window` is Node's global object, which hotkeys-js would not know as a blur's target.
vi.stubGlobal('window', globalThis.jsdom.window)

const [, task] = read('docs/migrating.md').split(/^## /m)
const examples = tokensOf(task, 'code').map(({ text }) => [/from '(.*)'/.exec(text)[1], text])

/** Runs an example up to its last line, and gives what removes its shortcuts. */
async function start(library, code, app) {
  const isComponent = code.includes('function App')
  const source = isComponent ? code : code.replace(/.*$/, 'export const stop = () => $&')
  const { outputText } = ts.transpileModule(source, {
    fileName: 'example.tsx',
    compilerOptions: { module: 'commonjs', jsx: 'react-jsx', target: 'es2022' },
  })
  const modules = {
    [library]: await import(library),
    'react/jsx-runtime': await import('react/jsx-runtime'),
  }
  const exports = {}
  const names = { ...app, exports, require: (name) => modules[name] }
  new Function(...Object.keys(names), outputText)(...Object.values(names))
  if (!isComponent) return exports.stop
  const root = createRoot(document.createElement('div'))
  act(() => root.render(createElement(exports.App)))
  return () => act(() => root.unmount())
}

test.each(examples)('the example for %s does the task', async (library, code) => {
  document.body.innerHTML = '<input class="mousetrap">'
  const keyboard = createKeyboard(document, { platform: 'linux' })
  const log = []
  const stop = await start(library, code, {
    save: () => log.push('save'),
    openInbox: () => log.push('inbox'),
    pan: (on) => log.push(on ? 'pan' : 'rest'),
    inField: ({ target }) => target.matches('input'),
  })

  keyboard.press('Space')
  expect(log.splice(0)).toEqual(['pan', 'rest'])

  keyboard.hold('Space')
  keyboard.blur()
  window.dispatchEvent(new FocusEvent('focus'))
  expect(log.splice(0)).toEqual(/keychart|keystrokes/.test(library) ? ['pan', 'rest'] : ['pan'])

  keyboard.press('g i')
  expect(log.splice(0)).toEqual(library === 'hotkeys-js' ? [] : ['inbox'])

  document.querySelector('input').focus()
  expect(keyboard.press('Control+s').defaultPrevented).toBe(true)
  expect(log.splice(0)).toEqual(['save'])

  stop()
  keyboard.press('Control+s')
  expect(log).toEqual([])
})
