import { convertShortcut } from 'keychart/dialects'
import { expect, test } from 'vitest'
import { readCases } from '../support/fixtures'

const cases = readCases('spellings.jsonl').filter(({ dialect }) => dialect)

test.each(cases)('$dialect: $text', ({ text, dialect, means }) => {
  expect(convertShortcut(text, dialect)).toEqual(means)
})
