import { createKeymap } from 'keychart'
import { createSettings } from 'keychart/settings'
import { createKeyboard, createTestClock } from 'keychart/testing'
import { onTestFinished } from 'vitest'

export function memoryStorage(text?) {
  const items = new Map(text === undefined ? [] : [['keychart', text]])
  return {
    items,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => void items.set(key, value),
    removeItem: (key) => void items.delete(key),
  }
}

/** An app with three commands, and one binding that has no id. */
export function openApp(options = { storage: memoryStorage() }, keymapOptions = {}) {
  const errors = []
  const clock = createTestClock()
  const onError = (error) => errors.push(error)
  const keymap = createKeymap({ target: null, platform: 'linux', clock, onError, ...keymapOptions })
  onTestFinished(keymap.dispose)
  const log = []
  const logger =
    (name) =>
    (_, { args }) =>
      log.push(args === undefined ? name : [name, args])
  const bind = (keys, id, more?) => keymap.bind(keys, logger(id), { id, ...more })
  bind('Mod+S', 'save', { description: 'Save', group: 'File' })
  bind('Mod+P', 'print')
  bind(['g i', 'Alt+1'], 'inbox')
  keymap.bind('Control+Q', logger('quit'))
  const settings = createSettings(keymap, options)
  const keyboard = createKeyboard(keymap)

  /** What these shortcuts fire. */
  function press(...shortcuts) {
    for (const shortcut of shortcuts) keyboard.press(shortcut)
    return log.splice(0)
  }
  const command = (id) => settings.getSnapshot().commands.find((found) => found.id === id)
  return { keymap, settings, keyboard, errors, bind, press, command }
}
