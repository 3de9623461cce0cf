import fc from 'fast-check'
import { keyNames, validateShortcut } from 'keychart'
import { expect, test } from 'vitest'

const suggestionFor = (word) => validateShortcut(word).errors[0]?.suggestion
// Long names with no close neighbour, so that the nearest is never in doubt.
const FAR_FROM_ALL = ['PrintScreen', 'ContextMenu', 'MediaPlayPause']

test('a name is suggested up to three edits away, and no further', () => {
  expect(keyNames()).toEqual(expect.arrayContaining(FAR_FROM_ALL))
  const edit = fc.constantFrom(
    (text, at) => `${text.slice(0, at)}7${text.slice(at)}`,
    (text, at) => `${text.slice(0, at)}7${text.slice(at + 1)}`,
    (text, at) => text.slice(0, at) + text[at + 1] + text[at] + text.slice(at + 2),
  )
  fc.assert(
    fc.property(
      fc.constantFrom(...FAR_FROM_ALL),
      fc.array(edit, { minLength: 1, maxLength: 4 }),
      (name, edits) => {
        // From the right, and apart, so that no edit undoes or shortens another.
        const word = edits.reduceRight((text, change, i) => change(text, i * 3), name)
        expect(suggestionFor(word)).toBe(edits.length > 3 ? undefined : name)
      },
    ),
    { seed: 7, numRuns: 40 },
  )
})
