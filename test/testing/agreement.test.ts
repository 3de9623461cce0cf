// The recorder, labels and `explain` against matching, on the Windows and Mac layouts.
import { createRecorder, formatShortcut } from 'keychart'
import { explain } from 'keychart/devtools'
import { createKeyboard } from 'keychart/testing'
import { expect, test } from 'vitest'
import { KEYBOARDS, keymapWithMap } from './keyboards'

const CODES = 'Digit2 Digit7 Minus Equal KeyQ KeyN BracketLeft Backquote Comma Slash'.split(' ')
const HELD = {
  mac: ['', 'Shift+', 'Alt+', 'Meta+', 'Meta+Shift+', 'Meta+Alt+'],
  windows: ['', 'Shift+', 'Control+', 'Control+Shift+', 'Alt+'],
}

async function record(recorder, keyboard, press) {
  const result = recorder.start()
  keyboard.press(press)
  recorder.commit()
  keyboard.blur()
  return (await result).shortcut
}

test.each(KEYBOARDS.filter(({ platform }) => platform !== 'linux'))(
  '$layout on $platform: what is recorded fires from that press, as explain says',
  async (options) => {
    const keymap = await keymapWithMap(options)
    const recorder = createRecorder(keymap)
    const keyboard = createKeyboard(keymap, options)
    const wrong = []
    let recorded = 0
    for (const press of HELD[options.platform].flatMap((held) =>
      CODES.map((code) => `${held}[${code}]`),
    )) {
      const shortcut = await record(recorder, keyboard, press)
      if (!shortcut) continue
      recorded++
      let fired = 0
      const binding = keymap.bind(shortcut, () => fired++)
      const event = createKeyboard(new EventTarget(), options).press(press)
      const explained = explain(keymap, event).fires
      keyboard.blur()
      keyboard.press(press)
      if (fired !== 1 || explained[0] !== binding) wrong.push(`${press}: ${shortcut}`)
      binding.unbind()
    }
    expect(wrong).toEqual([])
    expect(recorded).toBeGreaterThan(35)
  },
)

test.each([
  ['mac', 'se', ['Mod+/'], 'Mod+/'],
  ['mac', 'se', ['Mod+/', 'Mod+Shift+7'], 'Mod+Shift+7'],
  ['mac', 'fr', ['Mod+/', 'Mod+:'], 'Mod+/'],
  ['windows', 'de', ['Mod+Shift+7', 'Mod+/'], 'Mod+/'],
])(
  '%s, %s: of %j, the first is explained as it is pressed',
  async (platform, layout, list, winner) => {
    const keymap = await keymapWithMap({ platform, layout })
    const fired = []
    for (const keys of list) keymap.bind(keys, () => void fired.push(keys))
    const explained = explain(keymap, list[0]).winner.keys
    createKeyboard(keymap, { layout }).press(list[0])
    expect([explained, fired]).toEqual([[winner], [winner]])
  },
)

test.each([
  ['mac', 'se', 'Meta+Shift+[Digit7]', '⇧⌘7'],
  ['mac', 'fr', 'Meta+Shift+[Period]', '⌘/'],
  ['mac', 'de', 'Meta+Shift+[Minus]', '⇧⌘ß'],
  ['mac', 'de', 'Alt+[KeyL]', '@'],
  ['mac', 'de', 'Alt+Shift+[BracketRight]', '⌥⇧+'],
  ['mac', 'pl', 'Meta+Alt+[KeyN]', '⌥⌘N'],
  ['mac', 'es', 'Alt+[KeyU]', '⌥U'],
  ['windows', 'de', 'Mod+[', 'Ctrl+['],
  ['windows', 'de', 'Control+[Backquote]', 'Ctrl+^'],
  ['windows', 'de', 'Control+Shift+[Equal]', 'Ctrl+Shift+´'],
  ['windows', 'ara', 'Control+[KeyB]', 'Ctrl+B'],
])('%s, %s: %s is recorded as %s', async (platform, layout, press, label) => {
  const keymap = await keymapWithMap({ platform, layout })
  const shortcut = await record(createRecorder(keymap), createKeyboard(keymap, { layout }), press)
  expect(formatShortcut(shortcut, { platform })).toBe(label)
})
