// The index parks sequences until they are needed. No answer may depend on how far it has got.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseSteps } from '../../src/parser/parse'
import { modifiersOn } from '../../src/parser/step'
import {
  createNode,
  endOf,
  find,
  hasLonger,
  insert,
  longerShortcuts,
  remove,
} from '../../src/routing/trie'

// F1 and 1 end alike, and so share a hash. The others are one step in several spellings.
const step = fc.constantFrom('a', 'b', '1', 'F1', 'a+b', 'b+a', 'Mod+a', 'Control+a', 'Meta+a')
const shortcut = fc.array(step, { minLength: 1, maxLength: 4 }).map((steps) => steps.join(' '))
const platform = fc.constantFrom('linux', 'mac')
const move = fc.oneof(
  { weight: 4, arbitrary: fc.record({ add: shortcut, platform }) },
  { weight: 1, arbitrary: fc.record({ again: fc.nat(), platform }) },
  { weight: 2, arbitrary: fc.record({ drop: fc.nat() }) },
  { weight: 1, arbitrary: fc.record({ look: shortcut }) },
)

const pathOf = (steps, platform) =>
  steps.map((step) => `${modifiersOn(step, platform)}${step.keys.toSorted()};`).join('')

test('the index answers as a plain list of shortcuts does', () => {
  fc.assert(
    fc.property(fc.array(move, { maxLength: 40, size: 'max' }), (moves) => {
      const root = createNode()
      const list = []
      const serials = (entries = []) => entries.map(({ binding }) => binding.serial)
      const where = (test) => serials(list.filter(({ path }) => test(path)))

      for (const [serial, { add, again, drop, look, platform }] of moves.entries()) {
        const steps = add ? parseSteps(add) : list[again % list.length]?.steps
        if (steps) {
          const path = pathOf(steps, platform)
          const entry = { steps, path, platform, binding: { serial, options: {} } }
          expect(insert(root, entry, platform)).toBe(list.some((other) => other.path === path))
          list.push(entry)
        } else if (look) {
          const path = pathOf(parseSteps(look), 'linux')
          const node = find(root, parseSteps(look), 'linux')
          const longer = where((other) => other !== path && other.startsWith(path))
          expect(serials(node?.ends)).toEqual(where((other) => other === path))
          expect(serials(node && longerShortcuts(node))).toEqual(longer)
          expect(!!node && hasLonger(node)).toBe(longer.length > 0)
        } else if (drop !== undefined) list.splice(drop % list.length, 1).forEach(remove)
        expect(serials(longerShortcuts(root))).toEqual(serials(list))
      }
      for (const entry of list.filter((_, at) => at % 2))
        expect(endOf(entry)).toBe(find(root, entry.steps, entry.platform))
      list.forEach(remove)
      expect([hasLonger(root), list.filter(endOf)]).toEqual([false, []])
    }),
    { seed: 8, numRuns: 300 },
  )
})
