import fc from 'fast-check'
import { normalizeShortcut } from 'keychart'
import { compileWhen, KeybindingsError, parseKeybindings } from 'keychart/settings'
import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { fixturePath } from '../support/fixtures'

const sample = readFileSync(fixturePath('settings/keybindings.json'), 'utf8')
const rules = [
  { key: 'Control+k Control+s', command: 'save', when: 'editorFocus && !readOnly' },
  { key: 'Control+s', command: '-save' },
  { key: '', command: '-print' },
  { key: 'Control+q', command: '' },
  { key: 'Alt+[KeyE]', command: 'type', args: { text: '“café” – 5 € // kept', tags: [1, null] } },
  { key: 'Control+/', command: 'comment', args: false },
]
const clean = { rules, problems: [] }

test('reads comments, trailing commas, removals, masks, args, positions and oem keys', () => {
  expect(parseKeybindings(sample)).toStrictEqual(clean)
})

test.each(['', ' \n', '// nothing yet', '[]', '[/* none */]'])('%j has no entries', (text) => {
  expect(parseKeybindings(text)).toEqual({ rules: [], problems: [] })
})

test('names such as __proto__ are ordinary', () => {
  const args = '{"__proto__":{"polluted":true},"constructor":1}'
  const { rules, problems } = parseKeybindings(`[
    { "key": "a", "command": "__proto__", "args": ${args} },
    { "__proto__": { "key": "b", "command": "inherited" } }]`)
  expect(rules.map((rule) => [rule.command, JSON.stringify(rule.args)])).toEqual([
    ['__proto__', args],
  ])
  expect(problems).toHaveLength(1)
  expect({}.polluted).toBeUndefined()
})

test('of two fields with one name the later holds, as in JSON.parse', () => {
  const args = '{"a":1,"toString":2,"a":3,"toString":4,"__proto__":5,"__proto__":6}'
  const { rules } = parseKeybindings(
    `[{ "key": "a", "key": "b", "command": "x", "args": ${args} }]`,
  )
  expect(rules[0].key).toBe('b')
  expect(Object.entries(rules[0].args)).toEqual(Object.entries(JSON.parse(args)))
})

describe('a file saved', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le')
  const high = { '“': '\x93', '”': '\x94', '–': '\x96', '€': '\x80' }

  test.each([
    ['as text with a mark', `\uFEFF${sample}`],
    ['in UTF-8', Buffer.from(sample)],
    ['in UTF-8 with a mark', Buffer.from(`\uFEFF${sample}`)],
    ['in UTF-16 LE', utf16(`\uFEFF${sample}`)],
    ['in UTF-16 BE', utf16(`\uFEFF${sample}`).swap16()],
    ['in UTF-16 LE with no mark', utf16(sample)],
    ['in UTF-16 BE with no mark', utf16(sample).swap16()],
    [
      'in Windows-1252',
      Buffer.from(
        sample.replace(/[“”–€]/g, (char) => high[char]),
        'latin1',
      ),
    ],
    ['with CRLF', sample.replaceAll('\n', '\r\n')],
    ['with no-break spaces', sample.replaceAll('  ', '\u00a0\u00a0')],
    ['in an ArrayBuffer', new TextEncoder().encode(sample).buffer],
    ['in part of a buffer', Buffer.from(`xx${sample}xx`).subarray(2, -2)],
  ])('%s reads like a clean one', (_, file) => {
    expect(parseKeybindings(file)).toEqual(clean)
  })

  test('in UTF-8 stays UTF-8 with a stray byte', () => {
    const text = '[{ "key": "ctrl+ö", "command": "größe" }] // '
    expect(parseKeybindings(Buffer.concat([Buffer.from(text), Buffer.from([0xe9])]))).toEqual({
      rules: [{ key: 'Control+ö', command: 'größe' }],
      problems: [],
    })
  })

  test('in another code page reads once that is named', () => {
    const file = Buffer.from('[{"key":"a","command":"\xe4\xe0"}]', 'latin1')
    expect(parseKeybindings(file, { codePage: 'windows-1251' }).rules[0].command).toBe('да')
    expect(() => parseKeybindings(file, { codePage: 'runes' })).toThrow('Unknown code page')
  })
})

describe('a bad entry', () => {
  const between = (line, end = '\n') =>
    ['[', '{"key":"a","command":"before"},', line, '{"key":"z","command":"after"}', ']'].join(end)

  test.each([
    ['{"key":"ctrl+nope","command":"x"},', 8, 'nope'],
    ['{"key":7,"command":"x"},', 8, '"key" must be a string'],
    ['{"command":"x"},', 1, 'no "key"'],
    ['{"key":"b"},', 1, 'no "command"'],
    ['{"key":"b","command":7},', 22, '"command" must be a string'],
    ['{"key":"b","command":"-"},', 22, 'names no command'],
    ['{"key":"b","command":"x","when":"a &&"},', 33, 'expected a name'],
    ['{"key":"b","command":"x","when":false},', 33, '"when" must be a string'],
    ['{"key":"b","command":"x","when":focus},', 33, 'double quotes'],
    ['{"key":"b","command":"x",when:"a"},', 26, 'double quotes'],
    ['{"key":"b","command":"x" "when":"a"},', 26, 'expected ","'],
    ['{"key":"b","command":"x","when":"a =~ /\\d/"},', 33, 'backslash'],
    ['{"key":"b","command":"x","when":"a},', 33, 'never closed'],
    ['{"key":"b","command":"x","args":[1},', 35, 'expected ","'],
    ['{"key":"b","command":"x",', 26, '"}" is missing'],
    ['{"key":"b","command":"x"},"when":"a"},', 27, '"when" is outside the braces'],
    ['"key":"b","command":"x","args":{"a":1}},', 1, '"key" is outside the braces'],
    ['null,', 1, 'expected an entry'],
    ['[{"key":"b","command":"x"}],', 1, 'expected an entry'],
  ])('%s is a problem, and the rest load', (line, column, cause) => {
    for (const end of ['\n', '\r\n', '\r']) {
      const { rules, problems } = parseKeybindings(between(line, end))
      expect(rules.map((rule) => rule.command)).toEqual(['before', 'after'])
      expect(problems).toMatchObject([{ line: 3, column, cause: expect.stringContaining(cause) }])
      expect(problems[0].message).toBe(`Line 3, column ${column}: ${problems[0].cause}`)
    }
  })

  test.each([
    ['[{"key":"a","command":"x"} {"key":"b","command":"y"}]', 2, 'comma is missing'],
    ['[{"key":"a","command":"x"}], {"key":"b","command":"y"}', 2, 'after the closing "]"'],
    ['[{"key":"a","command":"x"},', 1, 'ends before'],
    ['{"key":"a","command":"x"}', 0, 'expected a list'],
  ])('%s has a fault in the list itself', (text, count, cause) => {
    const { rules, problems } = parseKeybindings(text)
    expect(rules).toHaveLength(count)
    expect(problems).toMatchObject([{ cause: expect.stringContaining(cause) }])
  })

  test('never loses its "when" to one slip of the keyboard', () => {
    const text = '[{"key":"b","command":"x","when":"a"}]'
    const name = text.indexOf('when')
    for (let at = 0; at < text.length; at++) {
      // A misspelt name is an extra field, and an empty clause is none, as in VS Code.
      if ((at >= name && at <= name + 4) || text[at] === 'a') continue
      for (const slip of ['', ...'{}[]":,/\\\n'])
        for (const rest of [at, at + 1]) {
          const { rules } = parseKeybindings(text.slice(0, at) + slip + text.slice(rest))
          expect(
            rules.filter((rule) => !rule.when),
            `${slip} at ${at}`,
          ).toEqual([])
        }
    }
  })
})

describe('limits', () => {
  test('10 MB is read, and more is refused', () => {
    const padded = (bytes) => `[]//${'x'.repeat(bytes - 4)}`
    expect(parseKeybindings(padded(10_000_000)).problems).toEqual([])
    for (const file of [padded(10_000_001), new Uint8Array(10_000_001), '€'.repeat(3_400_000)])
      expect(() => parseKeybindings(file)).toThrow('over 10 MB')
  })

  test('100 levels are read, and more are refused', () => {
    const nested = (depth) =>
      `[{"key":"a","command":"x","args":${'['.repeat(depth - 2)}${']'.repeat(depth - 2)}}]`
    expect(parseKeybindings(nested(100)).rules).toHaveLength(1)
    for (const text of [nested(101), '['.repeat(1e6), '{"a":'.repeat(1e5)])
      expect(() => parseKeybindings(text)).toThrow('deeper than 100')
  })

  test('closers of the wrong kind do not hide the depth', () => {
    expect(() => parseKeybindings(`[${'[}'.repeat(200)}]`)).toThrow('nested deeper than 100')
  })

  test('the list of problems ends', () => {
    const { problems } = parseKeybindings(`[${'1,'.repeat(200_000)}]`)
    expect(problems).toHaveLength(100_001)
    expect(problems.at(-1).cause).toContain('read no further')
  })

  test.each([[undefined], [{}], [[]], [new Blob(['[]'])]])('%o is no file', (file) => {
    expect(() => parseKeybindings(file)).toThrow(KeybindingsError)
  })

  test('any damage gives usable rules and located problems', () => {
    const edit = fc.tuple(
      fc.nat(sample.length),
      fc.nat(9),
      fc.constantFrom('', ...'{}[]":,/*\\\n\0é'),
    )
    const damaged = fc
      .array(edit, { minLength: 1 })
      .map((edits) =>
        edits.reduce((t, [at, cut, add]) => t.slice(0, at) + add + t.slice(at + cut), sample),
      )
    fc.assert(
      fc.property(fc.oneof(damaged, damaged, fc.uint8Array(), fc.json()), (file) => {
        const { rules, problems } = parseKeybindings(file)
        for (const { key, when } of rules) {
          if (key) expect(normalizeShortcut(key)).toBe(key)
          if (when) compileWhen(when)
        }
        return problems.every(({ line, column, cause }) => line > 0 && column > 0 && cause !== '')
      }),
      { seed: 1, numRuns: 1500 },
    )
  })
})

test('only the first 100 problems pay for the search for a nearest name', () => {
  const { problems } = parseKeybindings(
    JSON.stringify(Array(150).fill({ key: 'entr', command: 'x' })),
  )
  expect(problems.filter(({ cause }) => cause.includes('unknown key "entr"'))).toHaveLength(150)
  expect(problems.findLastIndex(({ cause }) => cause.includes('Did you mean "Enter"?'))).toBe(99)
  expect(() => normalizeShortcut('entr')).toThrow('Did you mean "Enter"?')
})

test('a key in our notation is read, though its first word is near a name', () => {
  const { rules } = parseKeybindings('[{ "key": "ctrl+page up", "command": "x" }]')
  expect(rules).toEqual([{ key: 'Control+PageUp', command: 'x' }])
})
