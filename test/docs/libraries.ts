import { Keystrokes } from '@rwh/keystrokes'
import { getHotkeyManager } from '@tanstack/hotkeys'
import hotkeys from 'hotkeys-js'
import { createKeymap } from 'keychart'
import Mousetrap from 'mousetrap'
import { act, createElement } from 'react'
import { createRoot } from 'react-dom/client'
import { useHotkeys } from 'react-hotkeys-hook'
import { tinykeys } from 'tinykeys'

globalThis.IS_REACT_ACT_ENVIRONMENT = true

/** Each binds a list of `[keys, handler]` in its own notation, and gives the undo. */
export const LIBRARIES = {
  keychart(bindings, options) {
    const keymap = createKeymap(options)
    for (const [keys, handler] of bindings) keymap.bind(keys, handler)
    return keymap.dispose
  },
  'TanStack Hotkeys'(bindings) {
    const handles = bindings.map(([keys, handler]) =>
      getHotkeyManager().register(keys.includes(' ') ? keys.split(' ') : keys, handler),
    )
    return () => handles.forEach((handle) => handle.unregister())
  },
  'react-hotkeys-hook'(bindings) {
    const root = createRoot(document.createElement('div'))
    const App = () =>
      void bindings.forEach(([keys, handler]) => useHotkeys(keys.replace(' ', '>'), handler))
    act(() => root.render(createElement(App)))
    return () => act(() => root.unmount())
  },
  'hotkeys-js'(bindings) {
    // It has no sequences.
    for (const [keys, handler] of bindings)
      if (!keys.includes(' ')) hotkeys(keys.toLowerCase(), handler)
    return () => hotkeys.unbind()
  },
  Mousetrap(bindings) {
    for (const [keys, handler] of bindings)
      Mousetrap.bind(keys.replace('Control', 'ctrl').toLowerCase(), handler)
    return () => Mousetrap.reset()
  },
  tinykeys(bindings) {
    const undos = bindings.map(([keys, handler]) => tinykeys(window, { [keys]: handler }))
    return () => undos.forEach((undo) => undo())
  },
  Keystrokes(bindings) {
    const keystrokes = new Keystrokes()
    for (const [keys, handler] of bindings)
      keystrokes.bindKeyCombo(keys.replace(' ', ', ').toLowerCase(), handler)
    return () => keystrokes.unbindEnvironment()
  },
}
