// @vitest-environment jsdom
import { createReplay } from 'keychart'
import { KeymapProvider, useKeymap, useShortcut } from 'keychart/react'
import {
  StrictMode,
  startTransition,
  use,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} from 'react'
import { createRoot } from 'react-dom/client'
import { MemoryRouter, Route, Routes, useNavigate } from 'react-router'
import { describe, expect, onTestFinished, test } from 'vitest'
import { watchCalls } from '../../src/devtools/watch-calls'
import { writeTest } from '../../src/devtools/write-test'
import { runCopied } from '../devtools/run-copied'
import { rig } from '../support/rig'

/** Work that takes a few turns of the event loop, as a render in slices does. It takes no set time. */
async function tasks(count = 4) {
  for (let task = 0; task < count; task++) await new Promise((resolve) => setTimeout(resolve))
}

/** `i` and `s` lead to two routes, and so do two buttons. */
function Pages({ log, Inbox, Settings = () => null }) {
  const go = useNavigate()
  useShortcut('i', () => void go('/'), { id: 'inbox' })
  useShortcut('s', () => void go('/settings'), { id: 'settings' })
  return (
    <>
      <button id="inbox" onClick={() => go('/')} />
      <button id="settings" onClick={() => go('/settings')} />
      <Routes>
        <Route index element={<Inbox log={log} />} />
        <Route path="settings" element={<Settings log={log} />} />
      </Routes>
    </>
  )
}

async function mount(screens) {
  const app = rig()
  const root = createRoot(document.body.appendChild(document.createElement('div')))
  root.render(
    <StrictMode>
      <KeymapProvider keymap={app.keymap}>
        <MemoryRouter>
          <Pages log={app.log} {...screens} />
        </MemoryRouter>
      </KeymapProvider>
    </StrictMode>,
  )
  const unmount = () => (root.unmount(), app.keymap.dispose())
  onTestFinished(unmount)
  await tasks(12)
  return { ...app, unmount, replay: createReplay(app.keymap) }
}

/** A move is a key, or `#id` for a click. The clock moves on by `pause` ms before its render, and after. */
async function record(screens, moves, pause = 150) {
  const { keymap, keyboard, clock, log, replay, unmount } = await mount(screens)
  replay.record()
  const endLog = watchCalls(keymap)
  for (const move of moves.split(' ')) {
    if (move[0] === '#') document.querySelector(move).click()
    else keyboard.press(move)
    clock.advance(pause)
    await tasks(12)
    clock.advance(pause)
  }
  const recording = replay.stop()
  const copied = writeTest(recording, endLog())
  unmount()
  return { recording, live: log, copied }
}

async function play(screens, recording, speed = Infinity) {
  const { clock, log, replay } = await mount(screens)
  const done = replay.play(recording, { speed })
  while (speed === 1 && replay.getSnapshot().state === 'playing') {
    await tasks(8)
    clock.advance(100)
  }
  const { differences } = await done
  return { log, differences }
}

const useNext = (log) => useShortcut('j', () => void log.push('next'), { id: 'next' })

function useOwnBinding(useSomeEffect, keys, handler) {
  const keymap = useKeymap()
  useSomeEffect(() => keymap.bind(keys, () => handler()).unbind, [keymap])
}

function WithEffect({ log }) {
  useOwnBinding(useEffect, 'c', () => log.push('compose'))
  useNext(log)
  return null
}

function WithLayoutEffect({ log }) {
  useOwnBinding(useLayoutEffect, 'j', () => log.push('next'))
  useOwnBinding(useEffect, 'c', () => log.push('compose'))
  return null
}

function Replaced({ log }) {
  const [isLoaded, setLoaded] = useState(false)
  useEffect(() => void tasks(1).then(() => setLoaded(true)), [])
  return isLoaded ? <WithEffect log={log} /> : <Placeholder log={log} />
}

function Placeholder({ log }) {
  useShortcut('j', () => void log.push('placeholder'), { id: 'next' })
  return null
}

describe.each([1, Infinity])('at speed %s, a route replays in full', (speed) => {
  test.each([
    ['has a hook and binds in an effect', WithEffect, 's i j c s i j'],
    ['binds in a layout effect and in an effect', WithLayoutEffect, 's i j c'],
    ['replaces its first screen at once', Replaced, 's i c j'],
    ['was left and opened again by clicks', WithEffect, '#settings #inbox j'],
  ])('if it %s', async (_, Inbox, moves) => {
    const { recording, live } = await record({ Inbox }, moves)
    expect(live).toContain('next')
    expect(await play({ Inbox }, recording, speed)).toEqual({ log: live, differences: [] })
  })
})

test("a click just after a key's render does not pass for a part of it", async () => {
  const screens = { Inbox: WithEffect, Settings: Placeholder }
  const { recording } = await record(screens, 's #inbox j', 0)
  expect(await play(screens, recording)).toMatchObject({
    log: [],
    differences: [{ key: 'j', recorded: ['next'], now: [] }],
  })
})

test('at full speed, a replay does not wait again for what an effect has run', async () => {
  function Settings({ log }) {
    const keymap = useKeymap()
    useNext(log)
    useEffect(() => void keymap.run('next'), [keymap])
    return null
  }
  const screens = { Inbox: () => null, Settings }
  const { recording, live } = await record(screens, 's j')
  const { replay, log } = await mount(screens)
  void replay.play(recording, { speed: Infinity })
  await tasks(30)
  expect([log, replay.getSnapshot().state]).toEqual([live, 'idle'])
})

test('the copied test binds a command once, however often its route mounts', async () => {
  function Inbox({ log }) {
    const keymap = useKeymap()
    useEffect(() => keymap.bind('c', () => {}, { id: 'compose' }).unbind, [keymap])
    useNext(log)
    return null
  }
  const { copied } = await record({ Inbox }, 's j i j c s i j')
  expect(copied.match(/keymap\.bind\(/g)).toHaveLength(4)
  await runCopied(copied)
})

describe('at full speed, a replay waits for a slow transition', () => {
  /** A screen that holds back each transition to it. */
  function slow(Screen) {
    let loading
    return function Slow(props) {
      const isMounted = useRef(false)
      useEffect(() => {
        isMounted.current = true
        return () => void (loading = undefined)
      }, [])
      if (!isMounted.current) use((loading ??= tasks()))
      return <Screen {...props} />
    }
  }

  function Counter({ log }) {
    const [count, setCount] = useState(0)
    useShortcut('j', () => (log.push(count), setCount(count + 1)))
    return null
  }

  function SlowCounter({ log }) {
    const [[count, loading], setState] = useState([0])
    if (loading) use(loading)
    useShortcut('j', () => (log.push(count), startTransition(() => setState([count + 1, tasks()]))))
    return <output>{count}</output>
  }

  const Empty = () => null

  test.each([
    ['that brings a binding', { Inbox: Empty, Settings: slow(Counter) }, 's j', [0]],
    ['that only removes one', { Inbox: Counter, Settings: slow(Empty) }, 'j s i j', [0, 0]],
    [
      'between two screens with the same id',
      { Inbox: WithEffect, Settings: slow(Placeholder) },
      's j',
      ['placeholder'],
    ],
    ['that changes no binding', { Inbox: SlowCounter }, 'j j j', [0, 1, 2]],
    [
      'to the screen that a click had opened',
      { Inbox: Empty, Settings: slow(Counter) },
      '#settings s j',
      [0],
    ],
  ])('%s', async (_, screens, moves, log) => {
    const { recording, live } = await record(screens, moves)
    expect([live, await play(screens, recording)]).toEqual([log, { log, differences: [] }])
  })

  test('after the last key too', async () => {
    const { recording } = await record({ Inbox: SlowCounter }, 'j')
    await play({ Inbox: SlowCounter }, recording)
    expect(document.querySelector('output').textContent).toBe('1')
  })

  test('and reports a difference if the render never comes', async () => {
    const { recording } = await record({ Inbox: Empty, Settings: Counter }, 's j i s j')
    const missing = { key: 'j', recorded: ['j'], now: [] }
    expect(await play({ Inbox: Empty }, recording)).toMatchObject({
      log: [],
      differences: [missing, missing],
    })
  })

  test('and can be cancelled meanwhile', async () => {
    const { recording } = await record({ Inbox: Empty, Settings: Counter }, 's j')
    const { replay } = await mount({ Inbox: Empty })
    const done = replay.play(recording, { speed: Infinity })
    await tasks()
    replay.cancel()
    expect(await done).toEqual({ status: 'cancelled' })
  })
})
