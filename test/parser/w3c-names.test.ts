import { readFileSync } from 'node:fs'
import { createKeymap, normalizeShortcut } from 'keychart'
import { expect, test } from 'vitest'
import { fixturePath } from '../support/fixtures'

const NAMES = readFileSync(fixturePath('w3c-keys.txt'), 'utf8').trim().split(/\s+/)

test('every W3C key name is read, and all but three are canonical', () => {
  expect(NAMES).toHaveLength(284)
  const read = NAMES.map((name) => [name, normalizeShortcut(name.toLowerCase())])
  expect(Object.fromEntries(read.filter(([name, canonical]) => name !== canonical))).toEqual({
    Hyper: 'Meta',
    Print: 'PrintScreen',
    Super: 'Meta',
  })
})

test('each fires from an event with that key, except the one that means an input method', () => {
  const keymap = createKeymap({ target: null, platform: 'linux' })
  const silent = NAMES.filter((key) => {
    keymap.handle({ type: 'blur' })
    keymap.unbind()
    keymap.bind(key, () => {})
    return !keymap.handle({ key })
  })
  expect(silent).toEqual(['Process'])
})
