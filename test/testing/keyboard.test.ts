import { createKeymap, ShortcutError } from 'keychart'
import { createKeyboard, createTestClock } from 'keychart/testing'
import { describe, expect, test } from 'vitest'
import { KEYBOARDS, keymapWithMap } from './keyboards'

/** A keyboard whose events are logged as `+key` for down, `*key` for a repeat and `-key` for up. */
function listen(options = {}) {
  const target = new EventTarget()
  const log = []
  target.addEventListener('keydown', ({ key, repeat }) => log.push((repeat ? '*' : '+') + key))
  target.addEventListener('keyup', ({ key }) => log.push(`-${key}`))
  return [createKeyboard(target, { platform: 'linux', ...options }), () => log.splice(0).join(' ')]
}

describe.each(KEYBOARDS)('$layout on $platform', (options) => {
  const letters = [...'abcdefghijklmnopqrstuvwxyz']
  const shortcuts = [
    ...letters.flatMap((key) => [key, `Shift+${key}`, `Mod+${key}`, `Mod+Shift+${key}`]),
    ...[...'0123456789'].flatMap((key) => [key, `Mod+${key}`]),
    ...[
      '?',
      '/',
      '.',
      ',',
      '-',
      'Plus',
      'Mod+,',

      'Alt+p',
      'Alt+1',
      'g i',
      'g ?',
      'Mod+K Mod+C',
      'a+s',
    ],
    ...[
      'Escape',
      'Space',
      'Shift+Enter',
      'Alt+ArrowUp',
      'F6',
      '[KeyW]',
      '[Numpad1]',
      'Shift Shift',
    ],
    ...(/^(us|dvorak|fr|de|gb|ch|es|se)$/.test(options.layout)
      ? ['@', '[', '}', '\\', '|', '#']
      : []),
  ]

  test('a press fires the binding that is written the same, and leaves nothing held', async () => {
    const keymap = await keymapWithMap(options)
    const keyboard = createKeyboard(keymap, options)
    const missed = shortcuts.filter((keys) => {
      let fired = 0
      const binding = keymap.bind(keys, () => fired++)
      keyboard.press(keys)
      binding.unbind()
      return fired !== 1 || keymap.heldKeys().length
    })
    expect(missed).toEqual([])
  })
})

test.each(['de', 'se'])(
  'on a %s Mac, Mod+/ arrives unshifted, so with no layout map it fires only once the keymap has seen / typed',
  (layout) => {
    const keymap = createKeymap({ target: null, platform: 'mac' })
    keymap.bind('Mod+/', () => {})
    const keyboard = createKeyboard(keymap, { layout })
    expect(keyboard.press('Mod+/')).toMatchObject({
      metaKey: true,
      shiftKey: true,
      defaultPrevented: false,
    })
    expect(keyboard.press('/ Mod+/').defaultPrevented).toBe(true)
  },
)

test('with no options it agrees with a keymap on a plain EventTarget', () => {
  const target = new EventTarget()
  createKeymap({ target }).bind('Mod+S', () => {})
  const keyboard = createKeyboard(target)
  expect(keyboard.press('Mod+S').defaultPrevented).toBe(true)
  expect(keyboard.press('Mod+D').defaultPrevented).toBe(false)
})

test('holds, blurs and the clock drive the phases of a binding', () => {
  const clock = createTestClock()
  const keymap = createKeymap({ target: null, clock })
  const log = []
  keymap.bind('Space', {
    onHold: () => log.push('hold'),
    onRelease: (_, { reason }) => log.push(reason),
  })
  const keyboard = createKeyboard(keymap)
  keyboard.down('Space')
  clock.advance(300)
  keyboard.up('Space')
  keyboard.hold('Space')
  keyboard.blur()
  keyboard.release()
  expect(log).toEqual(['hold', 'keyup', 'lost'])
})

test('a held modifier applies to later presses and outlasts them', () => {
  const [keyboard, sent] = listen()
  keyboard.hold('Shift')
  keyboard.press('a ?')
  expect(sent()).toBe('+Shift +A -A +? -?')
  keyboard.hold('g i')
  keyboard.release()
  expect(sent()).toBe('+G -G +I -I -Shift')
})

test('the key that went down last repeats, under the modifiers of the moment', () => {
  const [keyboard, sent] = listen()
  keyboard.hold('a+b')
  keyboard.repeat(2)
  keyboard.hold('Shift')
  keyboard.repeat()
  expect(sent()).toBe('+a +b *b *b +Shift *B')
})

test.each([
  ['linux', '+Shift'],
  ['mac', '+Shift'],
  ['windows', '+Shift *Shift'],
])('only Windows repeats modifiers: %s', (platform, events) => {
  const [keyboard, sent] = listen({ platform })
  keyboard.hold('Shift')
  keyboard.repeat()
  expect(sent()).toBe(events)
})

test.each([
  ['mac', 'us', 'CapsLock a Shift+a CapsLock', '+CapsLock +A -A +Shift +A -A -Shift -CapsLock'],
  ['mac', 'ru', 'Mod+S', '+Meta +s -Meta'],
  ['mac', 'de', '@', '+Alt +@ -@ -Alt'],
  ['windows', 'de', 'Control+Alt+q', '+Control +Alt +@ -@ -Alt -Control'],
  ['linux', 'fr', '1', '+Shift +1 -1 -Shift'],
  ['linux', 'ru', 'Control+[', '+Control +х -х -Control'],
])('%s, %s: %s', (platform, layout, keys, events) => {
  const [keyboard, sent] = listen({ platform, layout })
  keyboard.press(keys)
  expect(sent()).toBe(events)
})

test('a Mac sends the keyup of a key that outlasts Command', () => {
  const [keyboard, sent] = listen({ platform: 'mac' })
  keyboard.hold('Mod+k')
  keyboard.release('Mod')
  keyboard.release('k')
  expect(sent()).toBe('+Meta +k -Meta -k')
})

test.each([
  [(keyboard) => keyboard.press('g Ctlr+S'), ShortcutError],
  [(keyboard) => keyboard.press('g ñ'), 'The de layout on linux has no key for "ñ"'],
  [(keyboard) => keyboard.press('^'), 'only through a dead key'],
  [(keyboard) => keyboard.press('Shift+MouseLeft'), 'not a key on a keyboard'],
  [(keyboard) => keyboard.type('abc я'), 'cannot type "я"'],
  [(keyboard) => keyboard.type(5), 'needs a string'],
  [(keyboard) => keyboard.release('a'), '"a" is not held'],
  [(keyboard) => keyboard.repeat(), 'No key repeats'],
  [(keyboard) => keyboard.repeat(-1), 'whole number'],
  [() => createKeyboard(null), 'needs an EventTarget or a keymap'],
  [() => listen({ layout: 'azerty' }), 'Use one of: us, dvorak, fr, de, ru'],
  [() => listen({ platform: 'toString' }), 'Unknown platform'],
])('a mistake is named, and sends nothing: %#', (act, error) => {
  const [keyboard, sent] = listen({ layout: 'de' })
  expect(() => act(keyboard)).toThrow(error)
  expect(sent()).toBe('')
})

test('a key that is down cannot be pressed', () => {
  const [keyboard] = listen()
  keyboard.hold('a')
  expect(() => keyboard.press('a')).toThrow('[KeyA] is down already')
})

test('a layout in place of the options is refused, rather than taken for the US one', () => {
  expect(() => createKeyboard(new EventTarget(), 'fr')).toThrow("{ layout: 'fr' }")
})
