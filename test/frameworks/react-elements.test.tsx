// @vitest-environment jsdom
import { act, cleanup, fireEvent, render } from '@testing-library/react'
import { createKeymap } from 'keychart'
import { KeymapProvider, useHeldKeys } from 'keychart/react'
import * as components from 'keychart/react/elements'
import { createKeyboard } from 'keychart/testing'
import { Activity, createRef, StrictMode, useState } from 'react'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'

const { KeychartHelp, KeychartKeys, KeychartRecorder } = components

globalThis.IS_REACT_ACT_ENVIRONMENT = true

const keyboard = createKeyboard(document, { act })
let keymap

beforeEach(() => {
  keymap = createKeymap({ platform: 'linux' })
  vi.spyOn(console, 'error')
})
afterEach(() => {
  cleanup()
  keymap.dispose()
  expect(console.error).not.toHaveBeenCalled()
  vi.restoreAllMocks()
})

const wrapper = ({ children }) => (
  <StrictMode>
    <KeymapProvider keymap={keymap}>{children}</KeymapProvider>
  </StrictMode>
)

/** Waits for Lit, which renders in microtasks. */
const settle = () => act(async () => {})

test('each element has a component, which gives it the keymap from context', async () => {
  const { container } = render(
    Object.entries(components).map(([name, Component]) => <Component key={name} />),
    { wrapper },
  )
  await settle()
  const classes = Object.entries(await import('keychart/elements')).filter(([name]) =>
    name.startsWith('Keychart'),
  )
  expect(new Set([...container.children].map(({ constructor }) => constructor))).toEqual(
    new Set(classes.map(([, Class]) => Class)),
  )
  for (const element of container.children) expect(element.keymap).toBe(keymap)
})

test('props become properties and attributes, and one that is left out is cleared', async () => {
  const [ref, own] = [createRef(), createKeymap({ target: null })]
  const { rerender } = render(
    <KeychartKeys ref={ref} keymap={own} keys={['a', 'b']} className="caps" hidden={false} />,
    { wrapper },
  )
  expect(ref.current.outerHTML).toBe('<keychart-keys class="caps"></keychart-keys>')
  expect([ref.current.keys, ref.current.keymap === own]).toEqual([['a', 'b'], true])
  rerender(<KeychartKeys ref={ref} />)
  expect([ref.current.keys, ref.current.keymap === keymap]).toEqual([undefined, true])
})

test('the help sheet follows open, and a render does not close it as the user opens it', async () => {
  const ref = createRef()
  function App() {
    const [open, setOpen] = useState(false)
    useHeldKeys()
    return (
      <>
        <button onClick={() => setOpen(!open)}>{String(open)}</button>
        <KeychartHelp ref={ref} open={open} onToggle={({ target }) => setOpen(target.open)} />
      </>
    )
  }
  const button = render(<App />, { wrapper }).getByRole('button')
  await settle()
  keyboard.press('?')
  await settle()
  expect([ref.current.open, button.textContent]).toEqual([true, 'true'])
  fireEvent.click(button)
  await settle()
  expect([ref.current.open, button.textContent]).toEqual([false, 'false'])
})

async function record(field, keys) {
  await settle()
  field.shadowRoot.querySelector('.field').click()
  await settle()
  keyboard.press(keys)
  await settle()
}

test("a recorder's value is controlled: one that the app refuses goes back", async () => {
  const ref = createRef()
  function App() {
    const [value, setValue] = useState('a')
    const onChange = ({ target }) => target.value !== 'x' && setValue(target.value)
    return <KeychartRecorder ref={ref} value={value} onChange={onChange} />
  }
  render(<App />, { wrapper })
  await record(ref.current, 'b')
  expect(ref.current.value).toBe('b')
  await record(ref.current, 'x')
  expect(ref.current.value).toBe('b')
})

test('with defaultValue, a recorder keeps what the user has recorded', async () => {
  const ref = createRef()
  const { rerender } = render(<KeychartRecorder ref={ref} defaultValue="a" />, { wrapper })
  expect(ref.current.value).toBe('a')
  await record(ref.current, 'b')
  rerender(<KeychartRecorder ref={ref} defaultValue="a" />)
  expect(ref.current.value).toBe('b')
})

test('a hidden tree has no help command until it shows again', async () => {
  const app = (mode) => (
    <Activity mode={mode}>
      <KeychartHelp />
    </Activity>
  )
  const { rerender } = render(null, { wrapper })
  for (const mode of ['visible', 'hidden', 'visible']) {
    rerender(app(mode))
    await settle()
    expect(keymap.bindings().map(({ id }) => id)).toEqual(
      mode === 'hidden' ? [] : ['keychart.help'],
    )
  }
})
