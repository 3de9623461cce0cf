// @vitest-environment jsdom
import { createKeymap } from 'keychart'
import {
  KeymapProvider,
  Shortcuts,
  useBindings,
  useKeyHeld,
  useLayer,
  useRecorder,
  useShortcut,
} from 'keychart/react'
import { createKeyboard } from 'keychart/testing'
import {
  act,
  Activity,
  Component,
  createRef,
  startTransition,
  StrictMode,
  Suspense,
  use,
  useRef,
  useState,
} from 'react'
import { createPortal } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'

globalThis.IS_REACT_ACT_ENVIRONMENT = true

let keymap, keyboard, container, root, printed

beforeEach(() => {
  keymap = createKeymap({ onConflict: 'error' })
  keyboard = createKeyboard(document)
  container = document.body.appendChild(document.createElement('div'))
  root = createRoot(container)
  printed = []
  for (const level of ['warn', 'error'])
    vi.spyOn(console, level).mockImplementation((...parts) => printed.push(parts.join(' ')))
})

afterEach(async () => {
  await act(async () => root.unmount())
  expect([...keymap.bindings(), ...keymap.layers()]).toEqual([])
  keymap.dispose()
  container.remove()
  vi.restoreAllMocks()
  expect(printed).toEqual([])
})

const app = (children) => (
  <StrictMode>
    <KeymapProvider keymap={keymap}>
      <Suspense fallback="waiting">{children}</Suspense>
    </KeymapProvider>
  </StrictMode>
)
const render = (children) => act(async () => root.render(app(children)))
const transition = (children) => act(async () => startTransition(() => root.render(app(children))))
const press = (keys) => act(async () => void keyboard.press(keys))

function deferred() {
  let resolve
  return {
    promise: new Promise((given) => (resolve = given)),
    finish: () => act(async () => resolve()),
  }
}

const Wait = ({ promise }) => use(promise)

function Bound({ keys, handler, ...options }) {
  useShortcut(keys, handler, options)
  return null
}

test('a render that never commits writes nothing', async () => {
  function Everything() {
    useShortcut('a', () => {}, { layer: useLayer('dialog', { exclusive: true }) })
    useRecorder()
    useBindings()
    return <Wait promise={never} />
  }
  const never = deferred().promise
  const before = keymap.getSnapshot()
  await render(
    <Shortcuts bindings={{ b: () => {} }}>
      <Everything />
    </Shortcuts>,
  )
  expect(container.textContent).toBe('waiting')
  expect(keymap.getSnapshot()).toBe(before)
})

test('the keys and handler of a suspended transition apply only once it commits', async () => {
  const [shown, coming, { promise, finish }] = [vi.fn(), vi.fn(), deferred()]
  await render([<Bound key="s" keys="a" handler={shown} />])
  await transition([
    <Bound key="s" keys="b" handler={coming} />,
    <Wait key="w" promise={promise} />,
  ])
  await press('a b')
  expect([shown.mock.calls.length, coming.mock.calls.length]).toEqual([1, 0])
  await finish()
  await press('a b')
  expect([shown.mock.calls.length, coming.mock.calls.length]).toEqual([1, 1])
})

test('a key that goes down in the middle of a transition tears no value', async () => {
  const commits = []
  const Held = () => String(useKeyHeld('Shift'))
  function PressShift() {
    if (!keymap.isHeld('Shift')) keyboard.hold('Shift')
    return '/'
  }
  const note = (element) => void (element && commits.push(element.textContent))
  await transition(
    <p ref={note}>
      <Held />
      <PressShift />
      <Held />
    </p>,
  )
  expect(new Set(commits)).toEqual(new Set(['true/true']))
})

test('a tree that Suspense or Activity hides has no shortcuts until it shows again', async () => {
  const [handler, { promise, finish }] = [vi.fn(), deferred()]
  const tree = (mode, extra) => (
    <Activity mode={mode}>
      <Shortcuts exclusive>
        <Bound keys="a" handler={handler} />
      </Shortcuts>
      {extra}
    </Activity>
  )
  const counts = []
  for (const step of [
    () => render(tree('visible')),
    () => render(tree('hidden')),
    () => render(tree('visible')),
    () => render(tree('visible', <Wait promise={promise} />)),
    finish,
  ]) {
    await step()
    await press('a')
    counts.push(handler.mock.calls.length)
  }
  expect(counts).toEqual([1, 1, 2, 2, 3])
})

test.each([true, false])(
  'a layer switched to %s by hand is so again after Suspense hid it',
  async (on) => {
    const { promise, finish } = deferred()
    let layer
    function Menu() {
      layer = useLayer({ active: !on })
      return null
    }
    const menu = (
      <Shortcuts key="m">
        <Menu />
      </Shortcuts>
    )
    await render([menu])
    await act(async () => (on ? layer.activate() : layer.deactivate()))
    await render([menu, <Wait key="w" promise={promise} />])
    expect(layer.current).toBeUndefined()
    await finish()
    expect(layer.current.active).toBe(on)
  },
)

test('a handler that sets state keeps its key held and sees that state next', async () => {
  function Pan() {
    const [events, setEvents] = useState('')
    const note = (name) => () => setEvents(events + name)
    useShortcut('Space', { onPress: note('p'), onRepeat: note('r'), onRelease: note('u') })
    return events
  }
  await render(<Pan />)
  for (const action of [
    () => keyboard.hold('Space'),
    () => keyboard.repeat(),
    () => keyboard.release(),
  ])
    await act(async () => void action())
  expect(container.textContent).toBe('pru')
})

test('a component that lists the bindings and writes options inline settles', async () => {
  function Help() {
    useShortcut(['a', 'b'], () => {}, {
      when: () => true,
      meta: { tags: ['x'], icon: <b /> },
      args: [1],
    })
    return useBindings({ live: true }).map(({ keys }) => keys.join())
  }
  await render(<Help />)
  expect(container.textContent).toBe('a,b')
})

test('a ref that a child fills without its parent rendering is followed', async () => {
  const [handler, { promise, finish }] = [vi.fn(), deferred()]
  function Parent() {
    const target = useRef(null)
    useShortcut('a', handler, { layer: useLayer({ target }) })
    return (
      <Suspense>
        <Wait promise={promise} />
        <button ref={target} />
      </Suspense>
    )
  }
  await render(<Parent />)
  await press('a')
  await finish()
  container.querySelector('button').focus()
  await press('a')
  expect(handler).toHaveBeenCalledOnce()
})

test('<Shortcuts as> renders that element with its props, and takes only its keys', async () => {
  const [handler, ref] = [vi.fn(), createRef()]
  await render(
    <Shortcuts
      as="section"
      name="canvas"
      priority={1}
      ref={ref}
      tabIndex={0}
      bindings={{ a: handler }}
    >
      Text
    </Shortcuts>,
  )
  expect(container.innerHTML).toBe('<section tabindex="0">Text</section>')
  await press('a')
  ref.current.focus()
  await press('a')
  expect(handler).toHaveBeenCalledOnce()
})

test('a shortcut in a portal joins the layer around it, unless it opts out', async () => {
  await render(
    <Shortcuts name="dialog">
      {createPortal(<Bound keys="a" handler={() => {}} id="in" />, document.body)}
      <Bound keys="b" handler={() => {}} id="out" layer={null} />
    </Shortcuts>,
  )
  expect(['in', 'out'].map((id) => keymap.bindings({ id })[0].layer?.name)).toEqual([
    'dialog',
    undefined,
  ])
})

test.each([null, 0, ''])('%o switches off a shortcut and a layer', async (nothing) => {
  const [handler, item] = [vi.fn(), {}]
  const page = (enabled, active) => (
    <>
      <Bound keys="a" handler={handler} enabled={enabled} />
      <Shortcuts exclusive active={active} />
    </>
  )
  for (const [enabled, active, calls] of [
    [nothing, nothing, 0],
    [item, nothing, 1],
    [item, item, 1],
    [undefined, nothing, 2],
  ]) {
    await render(page(enabled, active))
    await press('a')
    expect(handler).toHaveBeenCalledTimes(calls)
  }
})

test.each([
  [{ keys: 'Mod+Entr' }, /Entr.*Enter/s],
  [{ layer: 'dialog' }, 'Expected a layer, not the name "dialog".'],
  [{ target: '#editor' }, 'target is an element or a ref to one, not the string #editor.'],
  [{ handler: undefined }, /handler/],
  [{ enabled: () => false }, 'enabled is true or false. For a function, use a shortcut\'s "when".'],
])('%o is refused with its cause', async (props, message) => {
  const attempt = async () => await render(<Bound keys="a" handler={() => {}} {...props} />)
  // Strict Mode runs the effect twice, and React reports both errors as one.
  const { errors } = await attempt().catch((error) => error)
  expect(errors[0].message).toMatch(message)
})

class Boundary extends Component {
  state = {}
  static getDerivedStateFromError = (error) => ({ error })

  render() {
    return this.state.error?.name ?? this.props.children
  }
}

test('bad keys reach the nearest boundary, though their layer mounts after them', async () => {
  const handler = vi.fn()
  await render(
    <Shortcuts>
      <Boundary>
        <Bound keys="Ctrl+Nope" handler={handler} />
      </Boundary>
      <Bound keys="a" handler={handler} />
    </Shortcuts>,
  )
  await press('a')
  expect([container.textContent, handler.mock.calls.length]).toEqual(['ShortcutError', 1])
  for (const line of printed.splice(0)) expect(line).toContain('Ctrl+Nope')
})
