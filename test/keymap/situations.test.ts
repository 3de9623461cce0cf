// @vitest-environment jsdom
import { describe, expect, test } from 'vitest'
import { readCases } from '../support/fixtures'
import { playSituation } from '../support/situation'

// jsdom has no modal dialogs or declarative shadow roots. The browser suite plays every case.
const fitsJsdom = ({ html = '' }) => !/<dialog|shadowrootmode/.test(html)

describe.each(['behaviour.jsonl', 'recorded.jsonl'])('%s', (file) => {
  test.each(readCases(file).filter(fitsJsdom))('$rule $name', (situation) => {
    const { actual, expected } = playSituation(situation)
    expect(actual).toEqual(expected)
  })
})
