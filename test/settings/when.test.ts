import fc from 'fast-check'
import { compileWhen, WhenError } from 'keychart/settings'
import { describe, expect, test } from 'vitest'

const holds = (text, context = {}) => compileWhen(text)(context)

describe('a clause', () => {
  test.each([
    ['a', { a: 'yes' }, true],
    ['a', { a: 0 }, false],
    ['!a', {}, true],
    ['true && !false', {}, true],
    ['!true', {}, false],
    ['a || b && c', { a: true }, true],
    ['(a || b) && c', { a: true }, false],
    ['!(a || b)', { b: true }, false],
    ['!(a && b)', { b: true }, true],
    ['!(!a && !(b || c))', { c: true }, true],
    ["mode == 'visual line'", { mode: 'visual line' }, true],
    ['mode==insert', { mode: 'insert' }, true],
    ['mode === insert', { mode: 'normal' }, false],
    ['mode != insert', {}, true],
    ['mode !== insert', { mode: 'insert' }, false],
    ["mode == '&&'", { mode: '&&' }, true],
    ["mode == ''", { mode: '' }, true],
    ['mode == undefined', {}, false],
    ['language == in', { language: 'in' }, true],
    ['extension == .ts', { extension: '.ts' }, true],
    ['count == 1.0', { count: 1 }, true],
    ['a == true', { a: 'text' }, true],
    ["a == 'true'", { a: true }, false],
    ['a == false', {}, true],
    ['a != false', {}, false],
    ['a != true', {}, true],
    ['n > 1', { n: 1 }, false],
    ['n > -1.5', { n: '-1' }, true],
    ['n >= 1', { n: 1 }, true],
    ['n>=1', { n: 0 }, false],
    ['n < 1', { n: 1 }, false],
    ['n < 10', { n: '9' }, true],
    ['n <= 1', { n: 1 }, true],
    ['n < 1', {}, false],
    ['!(n < 1)', { n: 1 }, true],
    ['!(n < 1)', {}, false],
    ['!(n < many)', { n: 1 }, false],
    ['file in list', { file: 'a', list: ['a'] }, true],
    ["file in 'map'", { file: 'a', map: { a: false } }, true],
    ['file in text', { file: '0', text: 'abc' }, false],
    ['file not in list', { file: 'a', list: ['a'] }, false],
    ['file not in list', { file: 'a', list: null }, true],
    ['vim.use<C-d> && !vim.use<C-[>', { 'vim.use<C-d>': true }, true],
    ['vim.use<C-d>==true', { 'vim.use<C-d>': true }, true],
    ['input && notes && größe', { input: 1, notes: 1, größe: 1 }, true],
    ['a\u00a0&&\r\n\tb', { a: 1, b: 1 }, true],
    ['name =~ /^READ/i', { name: 'readme' }, true],
    ['(name =~ /a b|[/)]/)&&b', { name: ')', b: true }, true],
    ['!(name =~ /^a/)', { name: 'ab' }, false],
    ['uri =~ /^file:/// && a', { uri: 'file://x', a: true }, true],
    ["name =~ '/^A/i'", { name: 'a' }, true],
    ['name =~ /b/gy', { name: 'ab' }, true],
  ])('%s in %j is %s', (text, context, expected) => {
    expect(holds(text, context)).toBe(expected)
  })

  test.each(['__proto__', 'constructor', 'toString'])('takes %s for an ordinary name', (name) => {
    expect(holds(name)).toBe(false)
    expect(holds(name, { [name]: true })).toBe(true)
    expect(holds('name in map', { name, map: {} })).toBe(false)
  })

  test('compares values that have no text', () => {
    for (const a of [Object.create(null), Symbol()])
      expect(holds('a == x || a > 1 || a =~ /^x/', { a })).toBe(false)
  })

  test.each([
    ['', 0, 'expected a name but found the end'],
    ['a &&', 4, 'expected a name'],
    ['a b', 2, 'expected "&&" or "||" but found "b"'],
    ['a = b', 2, 'write "=="'],
    ['a & b', 2, 'write "&&"'],
    ['a | b', 2, 'write "||"'],
    ['a ~ b', 2, 'unexpected "~"'],
    ['(a', 2, 'expected ")"'],
    ['a)', 1, 'found ")"'],
    ['!a == b', 3, 'found "=="'],
    ["a 'in' b", 2, `found "'in'"`],
    ['in', 0, 'expected a name'],
    ['a !=', 4, 'expected a value after "!="'],
    ['a not b', 6, 'expected "in" after "not"'],
    ["a == 'b", 5, 'quote is never closed'],
    ['a =~ b', 5, 'expected a pattern'],
    ['a =~ /b', 5, 'no closing "/"'],
    ['a =~ /(/', 5, 'pattern is invalid'],
    ['a =~ /b/x', 5, 'only the flags'],
    ['a =~ /(b)\\1/', 5, 'backreferences'],
    ['a =~ /(?<n>b)\\k<n>/', 5, 'backreferences'],
    ['a =~ /((b{99}){99}){99}/', 5, 'longer than 2000'],
    ['a =~ /b{1500}c{1500}/', 5, 'longer than 2000'],
    ['a =~ /(){99999999999}/', 5, 'longer than 2000'],
    ['alert(1)', 5, 'found "("'],
    [undefined, 0, 'expected a string'],
  ])('refuses %j', (text, position, reason) => {
    expect(() => compileWhen(text)).toThrow(
      expect.objectContaining({
        name: 'WhenError',
        position,
        reason: expect.stringContaining(reason),
      }),
    )
  })

  test('nests 100 deep and no deeper', () => {
    const nested = (depth) => `${'('.repeat(depth)}a${')'.repeat(depth)}`
    expect(holds(nested(100), { a: true })).toBe(true)
    expect(holds(`a =~ /${nested(100)}/`, { a: 'a' })).toBe(true)
    for (const text of [nested(101), nested(100_000), `a =~ /${nested(101)}/`])
      expect(() => compileWhen(text)).toThrow('deeper than 100')
  })

  test('may be long', () => {
    expect(holds(`${'(a || b) && '.repeat(20_000)}c`, { b: true, c: true })).toBe(true)
  })

  test('gives an answer or a WhenError for any text', () => {
    const pieces = "a b.c ! && || == != < >= =~ in not ( ) ' / /a*/ \\ [ ] true 1 = & é".split(' ')
    const soup = fc.array(fc.constantFrom(...pieces, ' ', ' ')).map((list) => list.join(''))
    fc.assert(
      fc.property(fc.oneof(soup, fc.string({ unit: 'binary' })), fc.anything(), (text, a) => {
        let condition
        try {
          condition = compileWhen(text)
        } catch (error) {
          return error instanceof WhenError && error.position <= text.length
        }
        return typeof condition({ a }) === 'boolean'
      }),
      { seed: 1, numRuns: 3000 },
    )
  })
})

describe('a pattern', () => {
  test.each(['^(a+)+$', '(a|aa)*b', '(a*)*(a*)*(a*)*b', '^(?=(a+)+$)', '(?<=^b(a+)+)!'])(
    '/%s/ is answered though backtracking would never end',
    (source) => {
      expect(holds(`text =~ /${source}/`, { text: `${'a'.repeat(5000)}!` })).toBe(false)
    },
  )

  test('matches what RegExp matches', () => {
    const atom = fc.constantFrom(
      ...String.raw`a a b A . \d \w \s \W [ab] [^a] [] [^] [\]-] \. \n \x61 \u0062 \cJ \c \0 \u{61} \p{Lu} 😀 \ud83d\ude00 { ] ^ $ \b \B`.split(
        ' ',
      ),
    )
    const repeat = fc.constantFrom('', '', '', '*', '+', '?', '*?', '{2}', '{0}', '{1,2}', '{2,}')
    const opening = fc.constantFrom('(', '(?:', '(?<n>', '(?=', '(?!', '(?<=', '(?<!')
    const sequence = (part) =>
      fc.array(fc.tuple(part, repeat), { minLength: 1, maxLength: 3 }).map((l) => l.flat().join(''))
    const choice = (part) =>
      fc.array(sequence(part), { minLength: 1, maxLength: 2 }).map((list) => list.join('|'))
    const group = (part) => fc.tuple(opening, choice(part)).map(([open, body]) => `${open}${body})`)
    const pattern = choice(fc.oneof(atom, group(fc.oneof(atom, atom, group(atom)))))
    const text = fc.string({ unit: fc.constantFrom(...'aaabbA1 .\n{]\\c😀'), maxLength: 6 })
    const flags = fc.constantFrom('', '', 'i', 'm', 's', 'u', 'iu')
    fc.assert(
      fc.property(pattern, flags, fc.array(text, { minLength: 4 }), (source, flags, texts) => {
        let native
        try {
          native = new RegExp(source, flags)
        } catch {
          fc.pre(false)
        }
        const condition = compileWhen(`text =~ /${source}/${flags}`)
        // V8 tries empty matches inside a surrogate pair, which the standard does not.
        const isOdd = (text) => native.unicode && text[native.exec(text)?.index] === '\ude00'
        return texts.every((text) => isOdd(text) || condition({ text }) === native.test(text))
      }),
      { seed: 1, numRuns: 1000 },
    )
  })
})
