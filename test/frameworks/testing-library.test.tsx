// @vitest-environment jsdom
// What docs/testing.md tells those who test a React app.
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react'
import { createKeymap } from 'keychart'
import { KeymapProvider, Shortcuts, useHeldKeys, usePending, useShortcut } from 'keychart/react'
import { createKeyboard, createTestClock } from 'keychart/testing'
import { useState } from 'react'
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { stopClock } from '../support/stop-clock'

globalThis.IS_REACT_ACT_ENVIRONMENT = true

beforeEach(() => void vi.spyOn(console, 'error'))
afterEach(() => {
  cleanup()
  expect(console.error).not.toHaveBeenCalled()
  vi.restoreAllMocks()
})

function App() {
  const [view, setView] = useState('list')
  const [text, setText] = useState('')
  useShortcut('o', () => setView('open'))
  useShortcut('g i', () => setView('inbox'))
  useShortcut('Space', { onHold: () => setView('preview') })
  return (
    <>
      <output>{`${view} [${useHeldKeys()}] ${usePending()?.steps ?? '-'}`}</output>
      <input value={text} onChange={({ target }) => setText(target.value.toUpperCase())} />
      {view === 'open' && <Shortcuts bindings={{ r: () => setView('reply') }} />}
    </>
  )
}

const status = () => screen.getByRole('status').textContent

test('with act, React renders between the keys of one call', () => {
  render(<App />)
  const keyboard = createKeyboard(document, { act })
  expect(keyboard.press('o r').defaultPrevented).toBe(true)
  expect(status()).toBe('reply [] -')
  keyboard.hold('Shift')
  expect(status()).toBe('reply [Shift] -')
  keyboard.blur()
  expect(status()).toBe('reply [] -')
  screen.getByRole('textbox').focus()
  keyboard.type('hi')
  expect(screen.getByRole('textbox').value).toBe('HI')
})

test('with act, React renders what a timer has changed', () => {
  const clock = createTestClock({ act })
  const keymap = createKeymap({ clock })
  onTestFinished(keymap.dispose)
  render(<App />, { wrapper: (props) => <KeymapProvider keymap={keymap} {...props} /> })
  createKeyboard(document, { act }).hold('Space')
  clock.advance(1000)
  expect(status()).toBe('preview [Space] -')
  fireEvent.blur(window)
})

test('an act that is no function is refused', () => {
  expect(() => createKeyboard(document, { act: true })).toThrow('act must be a function')
  expect(() => createTestClock({ act: true })).toThrow('act must be a function')
})

test("a blur of the window clears what an earlier test's keydowns have left", () => {
  stopClock()
  render(<App />)
  fireEvent.keyDown(document.body, { key: 'g', code: 'KeyG' })
  expect(status()).toBe('list [g] g')
  fireEvent.blur(window)
  cleanup()

  render(<App />)
  expect(status()).toBe('list [] -')
  fireEvent.keyDown(document.body, { key: 'i', code: 'KeyI' })
  expect(status()).toBe('list [i] -')
  fireEvent.blur(window)
})
