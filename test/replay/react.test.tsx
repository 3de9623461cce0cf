// @vitest-environment jsdom
import fc from 'fast-check'
import { createKeymap, createRecorder, createReplay } from 'keychart'
import { KeymapProvider, Shortcuts, useShortcut } from 'keychart/react'
import { createSettings } from 'keychart/settings'
import { createKeyboard, createTestClock } from 'keychart/testing'
import { startTransition, StrictMode, useEffect, useState } from 'react'
import { createRoot } from 'react-dom/client'
import { expect, test, vi } from 'vitest'
import { watchCalls } from '../../src/devtools/watch-calls'
import { writeTest } from '../../src/devtools/write-test'
import { runCopied } from '../devtools/run-copied'
import { rendered } from './rendered'

function List({ on, go, ask, keymap }) {
  const [cursor, setCursor] = useState(0)
  const [selected, setSelected] = useState(false)
  useShortcut(
    'j',
    on('next', () => setCursor(cursor + 1), cursor),
    { id: 'next' },
  )
  useShortcut(
    'x',
    on('select', () => setSelected(!selected)),
    { id: 'select' },
  )
  useShortcut(
    'e',
    on('archive', () => setSelected(false)),
    { id: 'archive', enabled: selected },
  )
  useShortcut(
    'o',
    on('open', () => go('message')),
  )
  useShortcut('d', on('ask', ask))
  useEffect(() => keymap.bind('c', on('compose'), { id: 'compose' }).unbind, [keymap, on])
  return (
    <>
      <button id="select" onClick={() => setSelected(!selected)} />
      <button id="open" onClick={() => go('message')} />
    </>
  )
}

function Message({ on, go }) {
  // The same keys as the list's, with no id to tell them apart.
  useShortcut(
    'o',
    on('back', () => go('list')),
  )
  useShortcut('d', on('delete'))
  useShortcut('e', on('archive this'), { id: 'archive' })
  return <textarea id="reply" />
}

function Settings({ on, keymap, settings }) {
  async function rebind() {
    const { shortcut } = await createRecorder(keymap).start()
    if (shortcut) settings.rebind('next', shortcut)
  }
  const bindings = { x: on('rebind', rebind), d: on('reset', () => settings.reset()) }
  return (
    <Shortcuts name="settings" bindings={bindings}>
      <button id="rebind" onClick={() => settings.rebind('next', 'e')} />
    </Shortcuts>
  )
}

function App(props) {
  const { on, keymap } = props
  const [route, setRoute] = useState('list')
  // A router changes routes in a transition, whose effects run in a later task.
  const go = (to) => startTransition(() => setRoute(to))
  const [asking, setAsking] = useState(false)
  const Screen = { list: List, message: Message, settings: Settings }[route]
  const close = () => setAsking(false)
  useShortcut(
    'g i',
    on('inbox', () => go('list')),
    { id: 'inbox' },
  )
  useShortcut(
    's',
    on('settings', () => go('settings')),
    { id: 'settings' },
  )
  useShortcut([], on('mark read'), { id: 'read' })
  useEffect(() => void (route === 'message' && keymap.run('read')), [route, keymap])
  return (
    <>
      <button id="inbox" onClick={() => go('list')} />
      <button id="settings" onClick={() => go('settings')} />
      <button id="ask" onClick={() => setAsking(true)} />
      <Screen {...props} go={go} ask={() => setAsking(true)} />
      {asking && (
        <Shortcuts
          name="confirm"
          exclusive
          bindings={{ y: on('yes', close), Escape: on('no', close) }}
        >
          <button id="close" onClick={close} />
        </Shortcuts>
      )}
    </>
  )
}

async function mount(withState = false) {
  const [clock, log] = [createTestClock(), []]
  const keymap = createKeymap({ clock, platform: 'linux', onConflict: 'allow' })
  const settings = createSettings(keymap, { storage: null })
  const on = (name, then, state) => () => {
    log.push(withState && state !== undefined ? `${name} from ${state}` : name)
    then?.()
  }
  const root = createRoot(document.body.appendChild(document.createElement('div')))
  root.render(
    <StrictMode>
      <KeymapProvider keymap={keymap}>
        <App on={on} keymap={keymap} settings={settings} />
      </KeymapProvider>
    </StrictMode>,
  )
  while (!keymap.bindings()[0]) await rendered()
  await rendered()
  function unmount() {
    keymap.dispose()
    root.unmount()
    document.body.innerHTML = ''
  }
  return { keymap, clock, log, replay: createReplay(keymap), unmount }
}

/** A move is a key, `#id` for a click, or ms to wait. */
async function record(moves, withState) {
  const { keymap, clock, log, replay, unmount } = await mount(withState)
  const keyboard = createKeyboard(document, { platform: 'linux' })
  replay.record()
  const endLog = watchCalls(keymap)
  for (const move of moves) {
    if (typeof move === 'number') clock.advance(move)
    else if (move[0] !== '#') keyboard.press(move)
    else {
      document.activeElement.blur()
      document.querySelector(move)?.[move === '#reply' ? 'focus' : 'click']()
    }
    await rendered()
    clock.advance(300)
  }
  const recording = replay.stop()
  const copied = writeTest(recording, endLog())
  unmount()
  return { recording: JSON.stringify(recording), live: log, copied }
}

async function play(recording, options, withState) {
  const { replay, log, unmount } = await mount(withState)
  const result = await replay.play(recording, { speed: Infinity, ...options })
  unmount()
  return { log, differences: result.differences, status: result.status }
}

const KEYS = ['j', 'j', 'x', 'e', 'o', 'd', 'c', 'y', 'Escape', 'g i', 'g', 's', 1200]
const CLICKS = ['#select', '#open', '#inbox', '#settings', '#ask', '#close', '#rebind', '#reply']
const RUNS = Number(process.env.RUNS ?? 20)

test.each([
  ['the keyboard alone', KEYS, 0.95],
  ['the mouse too', [...KEYS, ...KEYS, ...CLICKS], 0.4],
])('with %s, a run replays in full or reports its first difference', async (kind, pool, share) => {
  const runs = fc.array(fc.constantFrom(...pool), { minLength: 14, maxLength: 14 })
  const withState = pool === KEYS
  let whole = 0
  for (const moves of fc.sample(runs, { seed: 17, numRuns: RUNS, unbiased: true })) {
    const { recording, live, copied } = await record(moves, withState)
    const { log, differences, status } = await play(
      recording,
      { stopAtDifference: true },
      withState,
    )
    const expected = differences[0] ? ['cancelled', live.slice(0, log.length)] : ['finished', live]
    expect([status, log], moves.join()).toEqual(expected)
    if (!differences[0]) whole++
    await runCopied(copied)
  }
  if (process.env.RUNS) console.log(`With ${kind}, ${whole} of ${RUNS} runs replay in full.`)
  expect(whole / RUNS).toBeGreaterThanOrEqual(share)
})

test('at full speed each key meets the render of the one before, even under fake timers', async () => {
  const { recording, live } = await record(['j', 'j', 'd', 'j', 'y', 'j'], true)
  vi.useFakeTimers()
  const { log } = await play(recording, {}, true).finally(vi.useRealTimers)
  expect([live, log]).toEqual([['next from 0', 'next from 1', 'ask', 'yes', 'next from 2'], live])
})

test('a key that leads to the screen that a click had opened gets its render', async () => {
  const { recording, live } = await record(['#settings', 's', 'd'])
  expect(await play(recording)).toMatchObject({ log: live, differences: [] })
})

test("a command of a screen that a click opened does not run the other screen's handler of that id", async () => {
  const { recording } = await record(['x', '#open', 'e'])
  expect((await play(recording)).log).toEqual(['select', 'mark read'])
})

test("a key of the screen that a click opened does not run the other screen's handler", async () => {
  const { recording } = await record(['#open', 'd', '#inbox', 'j'])
  expect(await play(recording)).toMatchObject({
    log: ['mark read', 'next'],
    differences: [{ key: 'd', recorded: ['d'], now: [] }],
  })
})
