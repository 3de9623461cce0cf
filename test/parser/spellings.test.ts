import { normalizeShortcut, ShortcutError } from 'keychart'
import { expect, test } from 'vitest'
import { readCases } from '../support/fixtures'

const cases = readCases('spellings.jsonl').filter(({ dialect }) => !dialect)

test.each(cases.filter(({ means }) => means))('$text is read', ({ text, means }) => {
  expect(normalizeShortcut(text)).toBe(means[0])
})

test.each(cases.filter(({ means }) => !means))('$text is refused', ({ text }) => {
  expect(() => normalizeShortcut(text)).toThrow(ShortcutError)
})
