// @vitest-environment jsdom
import { createReplay } from 'keychart'
import { KeymapProvider, useShortcut } from 'keychart/react'
import { useState, useSyncExternalStore } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { describe, expect, onTestFinished, test } from 'vitest'
import { rig } from '../support/rig'
import { rendered } from './rendered'

const stateOf = (keymap) => [keymap.paused, keymap.layers().map((one) => [one.name, one.active])]

/** Records keys and calls, with time for a render after each. `played` is the log of the replay. */
async function record(app, ...steps) {
  const replay = createReplay(app.keymap)
  replay.record()
  for (const step of steps) {
    if (typeof step === 'string') app.keyboard.press(step)
    else step()
    await rendered()
  }
  const recording = replay.stop()
  app.log.length = 0
  return { replay, recording, play: () => replay.play(recording, { speed: Infinity }) }
}

function withReact(App) {
  const app = rig()
  const root = createRoot(document.body.appendChild(document.createElement('div')))
  flushSync(() =>
    root.render(
      <KeymapProvider keymap={app.keymap}>
        <App log={app.log} />
      </KeymapProvider>,
    ),
  )
  onTestFinished(() => root.unmount())
  return app
}

function Counter({ log }) {
  const [count, setCount] = useState(0)
  useShortcut('j', () => (log.push(count), setCount(count + 1)))
  useShortcut('k', () => void log.push('k'))
  return null
}

describe('at full speed, all is played before play returns', () => {
  test.each([
    ['bound a key', ({ bind }) => bind('b')],
    ['switched a layer', ({ keymap }) => keymap.layer('mode').activate()],
  ])('if the app %s just after a handler', async (_, change) => {
    const app = rig()
    app.bind('a')
    app.keymap.layer('mode', { active: false })
    const { replay, play } = await record(app, 'a', () => change(app), 'a')
    void play()
    expect([app.log, replay.getSnapshot().state]).toEqual([['a', 'a'], 'idle'])
  })

  test.each([
    ['nothing rendered', ['k', 'k'], ['k', 'k']],
    ['only the last key rendered', ['k', 'j'], ['k', 1]],
  ])('in React, if %s', async (_, keys, log) => {
    const app = withReact(Counter)
    const { replay, play } = await record(app, ...keys)
    void play()
    expect([app.log, replay.getSnapshot().state]).toEqual([log, 'idle'])
  })
})

describe('a replay that has to wait for a render', () => {
  test('has changed nothing when play returns, and live keys reach no binding', async () => {
    const app = withReact(Counter)
    const mode = app.keymap.layer('mode')
    const { play } = await record(app, 'j', 'j')
    mode.deactivate()
    app.keymap.pause()
    const state = stateOf(app.keymap)
    const done = play()
    app.keyboard.press('k')
    expect([stateOf(app.keymap), app.log]).toEqual([state, []])
    await done
    expect([stateOf(app.keymap), app.log]).toEqual([state, [2, 3]])
  })

  test('can be cancelled or stepped at once', async () => {
    const app = withReact(Counter)
    const { replay, play } = await record(app, 'j', 'j')
    const cancelled = play()
    replay.cancel()
    app.keyboard.press('k')
    expect([await cancelled, app.log]).toEqual([{ status: 'cancelled' }, ['k']])
    const stepped = play()
    replay.step()
    await rendered()
    expect([app.log, replay.getSnapshot().state]).toEqual([['k', 2], 'paused'])
    replay.resume()
    expect([await stepped, app.log]).toEqual([{ status: 'finished' }, ['k', 2, 3]])
  })

  test('waits for a component that has no shortcuts, and for the last render', async () => {
    const store = { count: 0, notify() {} }
    const subscribe = (listener) => ((store.notify = listener), () => {})
    const Count = () => <output>{useSyncExternalStore(subscribe, () => store.count)}</output>
    const shown = () => document.querySelector('output').textContent
    const app = withReact(({ log }) => {
      useShortcut('j', () => (log.push(shown()), store.count++, store.notify()))
      return <Count />
    })
    await (await record(app, 'j', 'j')).play()
    expect([app.log, shown()]).toEqual([['2', '3'], '4'])
  })

  test('waits after each handler if the recording does not say where renders came', async () => {
    const app = withReact(Counter)
    const { recording, play } = await record(app, 'j', 'j')
    for (const event of recording.events) delete event.renders
    await play()
    expect(app.log).toEqual([2, 3])
  })

  test('waits for a binding that an async handler makes, with no framework', async () => {
    function create() {
      const app = rig()
      app.keymap.bind('a', async () => (await null, app.bind('b')))
      return app
    }
    const user = create()
    const { recording } = await record(user, 'a', 'b')
    user.keymap.dispose()
    const { keymap, log } = create()
    const result = await createReplay(keymap).play(recording, { speed: Infinity })
    expect([result, log]).toEqual([{ status: 'finished' }, ['b']])
  })
})
