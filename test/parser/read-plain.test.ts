import fc from 'fast-check'
import { expect, test } from 'vitest'
import { nameTable } from '../../src/parser/names'
import { readInFull } from '../../src/parser/parse'
import { readPlain } from '../../src/parser/read-plain'

const names = [...nameTable().keys()].filter((name) => /^[a-z\d]+$/.test(name))

function agrees(text) {
  const steps = readPlain(text)
  if (steps) expect([text, steps]).toEqual([text, readInFull(text)])
  return +!!steps
}

test('the short cut takes everyday shortcuts', () => {
  for (const text of ['g i', 'Mod+Shift+P', 'ctrl+k ctrl+c', 'Alt+F4', '1', 'Space f Escape'])
    expect(agrees(text)).toBe(1)
})

test('the short cut never splits a name of two words', () => {
  const known = new Set(names)
  const pairs = names.flatMap((name) =>
    [...name].map((_, at) => [name.slice(0, at), name.slice(at)]),
  )
  const split = pairs.filter((words) => words.every((word) => word.length === 1 || known.has(word)))
  expect(split).toContainEqual(['pause', 'break'])
  for (const words of split) agrees(words.join(' '))
})

test('whatever the short cut reads, the whole grammar reads the same', () => {
  const word = fc.oneof(
    fc.constantFrom('Mod', 'Ctrl', 'control', 'Alt', 'SHIFT', 'Meta', 'a', 'G', '1', 'then', 'Any'),
    fc.constantFrom(...names),
  )
  const texts = fc
    .array(fc.tuple(fc.constantFrom(' ', '+'), word), { minLength: 1, maxLength: 4 })
    .map((parts) => parts.flat().join('').slice(1))
  const read = fc.sample(texts, { seed: 2, numRuns: 5000 }).filter(agrees)
  expect(read.length).toBeGreaterThan(500)
})

test('more spellings of the modifiers than the short cut remembers are all read', () => {
  const spellings = Array.from({ length: 1024 }, (_, bits) =>
    [...'control+alt+g g'].map((letter, at) => ((bits >> at) & 1 ? letter.toUpperCase() : letter)),
  )
  for (const letters of [...spellings, ...spellings]) expect(agrees(letters.join(''))).toBe(1)
})
