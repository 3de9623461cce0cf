import { createKeymap } from 'keychart'
import { auditLayouts, createKeyboard } from 'keychart/testing'
import { expect, test, vi } from 'vitest'
import { KEYBOARDS, keymapWithMap } from './keyboards'

function keymapOf(...list) {
  const keymap = createKeymap({ target: null })
  for (const keys of list) keymap.bind(keys, () => {})
  return keymap
}

const causes = (keymap, layout, platform) =>
  auditLayouts(keymap, { layouts: [layout], platforms: [platform] }).map((fault) =>
    [fault.shortcut, fault.cause, fault.collidesWith].filter(Boolean).join(' '),
  )

test('shortcuts that work everywhere give nothing, and no handler runs', () => {
  const keymap = keymapOf('Mod+Shift+p', 'g i', 'Escape', 'Shift Shift', 'a+s', 'WheelUp', 'Any')
  const handler = vi.fn()
  keymap.bind('Mod+s', handler)
  expect(auditLayouts(keymap)).toEqual([])
  expect(handler).not.toHaveBeenCalled()
})

test('a fault gives the layouts, the cause and an alternative', () => {
  const keymap = createKeymap({ target: null })
  keymap.bind('Mod+Alt+e', () => {}, { id: 'export' })
  expect(auditLayouts(keymap, { layouts: ['us', 'de', 'pl'] })).toEqual([
    {
      shortcut: 'Mod+Alt+e',
      id: 'export',
      cause: 'typing',
      layouts: { windows: ['de', 'pl'] },
      alternative: 'Mod+Shift+e',
      message:
        'Mod+Alt+e collides with typing a character on Windows (de, pl). Mod+Shift+e is safe.',
    },
  ])
})

test.each([
  [['`'], 'it', 'windows', ['` missing']],
  [['g #'], 'ru', 'linux', ['g # missing']],
  [['^'], 'de', 'windows', ['^ dead-key']],
  [['Mod+^'], 'de', 'windows', []],
  [['Mod+['], 'de', 'windows', ['Mod+[ typing']],
  [['Mod+Shift+2'], 'ara', 'windows', ['Mod+Shift+2 typing']],
  [['Alt+l', 'Alt+p'], 'de', 'mac', ['Alt+l typing']],
  [['Mod+/'], 'se', 'mac', ['Mod+/ first-press']],
  [['Mod+-', 'Mod+6'], 'fr', 'windows', ['Mod+6 collision Mod+-']],
  [['Mod+/', 'Mod+Shift+7'], 'de', 'mac', ['Mod+/ collision Mod+Shift+7']],
  [['Mod+/', 'Mod+Shift+7'], 'de', 'linux', ['Mod+Shift+7 collision Mod+/']],
  [['g z', 'g [KeyY]'], 'de', 'linux', ['g z collision g [KeyY]']],
  [['g z', 'h [KeyY]'], 'de', 'linux', []],
  [[['`', 'F2']], 'it', 'windows', []],
  [[['`', '~']], 'it', 'windows', ['` missing', '~ missing']],
])('%j on %s, %s: %j', (list, layout, platform, found) => {
  expect(causes(keymapOf(...list), layout, platform)).toEqual(found)
})

test("a layer's binding hides the keymap's own, but not that of another layer", () => {
  const keymap = keymapOf('Mod+-')
  keymap.layer('tabs').bind('Mod+6', () => {})
  keymap.layer('zoom').bind('Mod+[Digit6]', () => {})
  expect(causes(keymap, 'fr', 'windows')).toEqual(['Mod+- collision Mod+6'])
})

test('the alternatives differ, and pass the audit in place of what they replace', () => {
  const risky = ['Mod+[', 'Mod+]', 'Mod+Alt+q', '`', 'g #', 'Alt+1']
  const safe = ['Mod+k', 'Control+j', 'k']
  const faults = auditLayouts(keymapOf(...risky, ...safe))
  const alternatives = [...new Set(faults.map(({ alternative }) => alternative))]
  expect(alternatives).toHaveLength(risky.length)
  const mended = keymapOf(...alternatives, ...safe)
  mended.configure({ platform: 'windows' })
  expect([auditLayouts(mended), mended.conflicts()]).toEqual([[], []])
})

test.each(KEYBOARDS.filter(({ layout }) => /^(us|de|fr|cz|il)$/.test(layout)))(
  'on $layout, $platform, what it passes does fire, and a collision fires the other',
  async (options) => {
    const list = ['?', '/', 'Shift+/', 'Mod+/', 'Mod+Shift+7', 'Mod+6', 'Mod+-', '[KeyW]', 'z', '#']
    const { layout, platform } = options
    const faults = auditLayouts(keymapOf(...list), { layouts: [layout], platforms: [platform] })
    for (const keys of list) {
      const fault = faults.find(({ shortcut }) => shortcut === keys)
      if (fault && !/collision|first-press/.test(fault.cause)) continue
      const keymap = await keymapWithMap(options)
      const fired = []
      for (const other of list) keymap.bind(other, () => void fired.push(other))
      createKeyboard(keymap, options).press(keys)
      expect(fired, keys).toEqual([fault?.collidesWith ?? keys])
    }
  },
)

test.each([
  [() => auditLayouts(undefined), 'needs a keymap'],
  [() => auditLayouts(keymapOf(), 'de'), 'takes options'],
  [() => auditLayouts(keymapOf(), { layouts: 'de' }), 'takes options'],
  [() => auditLayouts(keymapOf(), { layouts: ['german'] }), 'Unknown layout "german"'],
  [() => auditLayouts(keymapOf(), { platforms: ['ios'] }), 'Unknown platform "ios"'],
  [() => auditLayouts(keymapOf(), { layouts: ['jp'], platforms: ['mac'] }), 'none of these'],
])('a mistake is named: %#', (act, message) => {
  expect(act).toThrow(message)
})

test("it does not propose the palette's key", () => {
  const [{ alternative }] = auditLayouts(keymapOf('Mod+['))
  expect(alternative).toMatch(/^Mod\+[^k]$/)
})
