import fc from 'fast-check'
import {
  formatShortcut,
  keyNames,
  normalizeShortcut,
  parseShortcut,
  ShortcutError,
  validateShortcut,
} from 'keychart'
import { expect, test } from 'vitest'
import { READ } from './read'

const runs = { seed: 7, numRuns: 500 }
const MODIFIERS = ['Mod', 'Control', 'Alt', 'Shift', 'Meta']
const NAMES = keyNames().filter((name) => ![...MODIFIERS, 'Any', 'AltGraph'].includes(name))
const CHARACTERS = [...'abz019!"#$%&\'()*,-./:;<=>?@[\\]^_`{|}~éßжı']

const stepsOf = (names) =>
  fc.array(
    fc.record({
      modifiers: fc.subarray(MODIFIERS),
      keys: fc.uniqueArray(fc.oneof(fc.constantFrom(...CHARACTERS), fc.constantFrom(...names)), {
        minLength: 1,
        maxLength: 2,
      }),
    }),
    { minLength: 1, maxLength: 4 },
  )
const write = (steps, plus = '+') =>
  steps.map(({ modifiers, keys }) => [...modifiers, ...keys].join(plus)).join(' ')

test('any steps survive being written and read', () => {
  fc.assert(
    fc.property(stepsOf(NAMES), (steps) => {
      expect(parseShortcut(write(steps))).toEqual(steps)
      expect(parseShortcut(write(steps, ' + ').toLowerCase())).toEqual(steps)
      expect(normalizeShortcut(write(steps))).toBe(write(steps))
    }),
    runs,
  )
})

test('no two names run together into a third', () => {
  const names = NAMES.filter((name) => name[0] !== '[')
  const merged = names.flatMap((first) =>
    names.map((second) => `${first} ${second}`).filter((text) => normalizeShortcut(text) !== text),
  )
  expect(merged).toEqual([])
})

test('a label reads back as the shortcut that it stands for', () => {
  // A position is shown as what it types, so it comes back as a character.
  const steps = stepsOf(NAMES.filter((name) => !/^\[(?!Numpad)/.test(name)))
  const platforms = fc.constantFrom('mac', 'windows', 'linux')
  fc.assert(
    fc.property(steps, platforms, fc.constantFrom('symbols', 'words'), (steps, platform, style) => {
      const main = platform === 'mac' ? 'Meta' : 'Control'
      const resolved = steps.map(({ modifiers, keys }) => ({
        modifiers: MODIFIERS.slice(1).filter(
          (name) => modifiers.includes(name) || (name === main && modifiers.includes('Mod')),
        ),
        keys,
      }))
      expect(parseShortcut(formatShortcut(write(steps), { platform, style }))).toEqual(resolved)
    }),
    { ...runs, numRuns: 2000 },
  )
})

test('the label of every single name reads back', () => {
  const names = NAMES.filter((name) => !/^\[(?!Numpad)|^Mod$/.test(name))
  const back = (name) => normalizeShortcut(formatShortcut(name, { platform: 'linux' }))
  expect(names.filter((name) => back(name) !== name)).toEqual([])
})

test('any text gives a stable canonical form, or a ShortcutError that points into it', () => {
  const piece = fc.oneof(
    fc.constantFrom(...Object.values(READ).flat()),
    fc.constantFrom(...'++++    --,[]^/_.–\u0301\ufe0f\ud83d\n', ' then '),
    fc.string({ unit: 'binary', maxLength: 1 }),
  )
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 5 }), (pieces) => {
      const text = pieces.join('')
      const [error] = validateShortcut(text).errors
      if (error) {
        expect(() => parseShortcut(text)).toThrow(ShortcutError)
        expect(error.text).toBe(text)
        expect(error.position).toBeLessThan(text.length || 1)
      } else {
        const canonical = normalizeShortcut(text)
        expect(normalizeShortcut(canonical)).toBe(canonical)
        expect(formatShortcut(text)).not.toBe('')
      }
    }),
    { ...runs, numRuns: 800 },
  )
})
