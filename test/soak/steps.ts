import { createRecorder, createReplay } from 'keychart'
import 'keychart/elements'
import { createActions } from 'keychart/game'
import { bindElement } from 'keychart/markup'
import { createPalette } from 'keychart/palette'
import { KeymapProvider, Shortcuts, useShortcut } from 'keychart/react'
import { createSettings } from 'keychart/settings'
import { attachVim } from 'keychart/vim'
import { createElement, StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { flushSync } from 'react-dom'
import { memoryStorage } from '../settings/app'

const $ = (id) => document.getElementById(id)
const nthOf = (list, n) => list[n % list.length]

function Shortcut({ keys, handler }) {
  useShortcut(keys, handler)
  return null
}

/** Each switches a feature on, and gives what has its `dispose`. */
const FEATURES = {
  vim: (keymap) => attachVim(keymap, $('area')),
  game: (keymap) =>
    createActions(keymap, { jump: ['Space', 'b'], move: { left: '[KeyA]', right: '[KeyD]' } }),
  markup: (keymap) => bindElement(keymap, $('inner'), 'g b'),
  palette(keymap) {
    const palette = createPalette(keymap)
    palette.open()
    return palette
  },
  help(keymap) {
    const sheet = Object.assign(document.createElement('keychart-help'), { keymap })
    document.body.append(sheet)
    return { dispose: () => sheet.remove() }
  },
  react() {
    const root = createRoot(document.createElement('div'))
    return { root, dispose: () => root.unmount() }
  },
}

/** All that the user and the app can do, by name, and the features that they do it with. */
export function createSteps({ keymap, keyboard, clock, createHandler, isInHandler }) {
  const storage = memoryStorage()
  const settings = createSettings(keymap, { storage })
  const recorder = createRecorder(keymap)
  const replay = createReplay(keymap, { keepTyping: true })
  const bindings = []
  const features = new Map()
  /** The codes of the keys that the user holds, in order. */
  const down = new Set()
  let lastDown

  const layerNamed = (name) => keymap.layers().find((layer) => layer.name === name)
  const optionsFrom = ({ target, when, ...options }) => ({
    ...options,
    ...(target && { target: $(target) }),
    ...(when && { when: () => !!keymap.getSnapshot().context.flag }),
  })

  const steps = {
    down(code) {
      if (down.has(code)) return
      down.add((lastDown = code))
      keyboard.hold(`[${code}]`)
    },
    up(n) {
      const code = nthOf([...down], n)
      if (down.delete(code)) keyboard.release(`[${code}]`)
    },
    tap(code) {
      steps.down(code)
      steps.up([...down].indexOf(code))
    },
    repeat: () => down.has(lastDown) && keyboard.repeat(),
    wait: (ms) => clock.advance(ms),
    blur: () => (down.clear(), keyboard.blur()),
    focus: (place) => $(place).focus(),
    click(place) {
      const [shiftKey, ctrlKey, metaKey] = ['Shift', 'Control', 'Meta'].map((name) =>
        down.has(`${name}Left`),
      )
      const send = (type, buttons) =>
        $(place).dispatchEvent(
          new MouseEvent(type, { bubbles: true, buttons, shiftKey, ctrlKey, metaKey }),
        )
      send('mousedown', 1)
      $(place).focus()
      send('mouseup', 0)
    },

    bind: (keys, options, reaction) =>
      bindings.push(keymap.bind(keys, createHandler(reaction), optionsFrom(options))),
    unbind: (n) => nthOf(bindings, n)?.unbind(),
    update: (n, options) => nthOf(bindings, n)?.update(optionsFrom(options)),
    rekey: (n, keys) => nthOf(bindings, n)?.update({ keys }),
    layer: (name, options) =>
      keymap.layer(name, { ...options, ...(options.activateOn && { target: $('box') }) }),
    switchLayer: (name, on) => layerNamed(name)?.[on ? 'activate' : 'deactivate'](),
    disposeLayer: (name) => layerNamed(name)?.dispose(),
    pause: keymap.pause,
    resume: keymap.resume,
    flag: (flag) => keymap.setContext({ flag }),
    characterKeys: (characterKeys) => keymap.configure({ characterKeys }),
    run: (id) => keymap.run(id),

    ask: (maxSteps) => void recorder.start({ maxSteps }),
    endAsking: (how) => recorder[how](),
    record: () => replay.record(),
    play: (speed) =>
      replay.getSnapshot().state === 'recording' && void replay.play(replay.stop(), { speed }),
    steer: (how) => replay[how](),
    rebind: settings.rebind,
    reset: settings.reset,
    enable: settings.setEnabled,
    toggle(name) {
      const feature = features.get(name)
      if (features.delete(name)) feature.dispose()
      else features.set(name, FEATURES[name](keymap))
    },
    tick: () => features.get('game')?.tick(),
    render(keys, exclusive) {
      if (!features.has('react')) steps.toggle('react')
      const { root } = features.get('react')
      const shortcut = createElement(Shortcut, { keys, handler: rendered })
      const app = createElement(
        KeymapProvider,
        { keymap },
        createElement(Shortcuts, { exclusive }, shortcut),
      )
      const render = () => root.render(createElement(StrictMode, null, app))
      // React may be what called the handler, by releasing a key as it unmounted its binding.
      if (!isInHandler()) flushSync(render)
    },
  }
  const rendered = createHandler()
  return { steps, down, features, storage, settings, recorder, replay }
}
