import fc from 'fast-check'
import { createKeymap } from 'keychart'
import { attachVim, VimError } from 'keychart/vim'
import { describe, expect, test } from 'vitest'
import { stringEditor } from './string-editor'
import { edit } from './support'

const FAMILY = '👩‍👩‍👧'

test.each([
  ['|a b c d e f g h', '"a2d3w$"ap', 'g ha b c d e f| '],
  ['|one two', '"ayw w"Aye$"ap', 'one twoone tw|o'],
  ['|one two', 'yw"_dwP', 'one| two'],
  ['|a\nb\nc', 'yyjdd"0p', 'a\nc\n|a'],
  ['|a\nb\nc', 'dddd"2p', 'c\n|a'],
  ["x = 'a|b' + 1", "ci'z<Esc>", "x = '|z' + 1"],
  ['"a\\"|b" c', 'da"', '|c'],
  ['f(|a, ")", b)', '0%', 'f(a, ")", b|)'],
  ['if {\n  |a\n  b\n}', 'di{', 'if {\n|}'],
  ['(a (|b c) d)', 'vi(i(d', '(|)'],
  ['|one two three', 'viwiwiwU', '|ONE TWO three'],
  ['one two thre|e', 'vhiwd', 'one two| '],
  ['|a\nb\n\nc', 'vapd', '|c'],
  ['|one two', 'yiwwviwp', 'one on|e'],
  ['|a\nb\nc', 'yyjVp', 'a\n|a\nc'],
  ['|a\nb\nc', 'VjJ', 'a| b\nc'],
  ['a|b\ncd\ne', 'vjD', '|e'],
  ['|abc', 'vlrx', '|xxc'],
  ['|abcdef', 'vld.', '|ef'],
  ['|a\nb\nc\nd', 'Vj>jj.', '  a\n  b\n  |c\n  d'],
  ['|a', 'V3>', '      |a'],
  ['a|bc', 'r<CR>', 'a\n|c'],
  ['\t|a\n0123456789', 'j', '\ta\n01234567|89'],
  ['日本|語\nabcdef', 'j', '日本語\nabcd|ef'],
  ['a|b\ncd', '<Space>', 'ab\n|cd'],
  ['ab\n|cd', '<BS>', 'a|b\ncd'],
  ['|a\n  b', '<CR>', 'a\n  |b'],
  ['|a', '2ox<CR>y<Esc>', 'a\nx\ny\nx\n|y'],
  ['|a b c', 'qqx2lq"qp', ' b x2|lc'],
  ['|x\nabc', '"ay$j@a', 'x\n|bc'],
  ['|a\nb\nc', 'qaA!<Esc>j@aq@a', 'a!\nb!\nc|!'],
  ['|f("a", "b")', 'vli"d', 'f("|", "b")'],
  ['"|ab" "c"', 'vi"i"d', '| "c"'],
  ['a|b "c"', 'vhi"d', '| "c"'],
  ['|\t\ta\n0123456789abcdefgh', 'viwdj.', 'a\n|gh'],
  ['tea toe\n|', 'it<C-n><C-n> t<C-p><Esc>', 'tea toe\ntoe to|e'],
  ['|a\nb', 'Ax<Esc>jgiy<Esc>j.', 'axy\n|yb'],
  ['|ab\ncd', '<C-v>j:s/\\%V./x/g<CR>', 'xb\n|xd'],
  ['|abc', 'x"zp.', '|bc'],
  ['b\na|b', ':.,$sort<CR>', 'b\na|b'],
  ['a|b\ncd\nef', ':2;+1y<CR>', 'ab\nc|d\nef'],
  ['a|b\nc\n\nde', 'yl<C-v>3jp', 'a|b\ncb\n\ndb'],
  ['Größe| x', 'VU', '|GRÖSSE X'],
])('%j with %s', (before, keys, after) => expect(edit(before, keys)).toBe(after))

test('the indent can be set, and must be a number of spaces', () => {
  expect(edit('|a', '>>', { indent: 4 })).toBe('    |a')
  expect(() => edit('|a', '>>', { indent: 0.5 })).toThrow(/whole number of spaces/)
})

test('attachVim says what is wrong with its editor', () => {
  const keymap = createKeymap({ target: null })
  expect(() => attachVim(keymap, null)).toThrow(/got null/)
  expect(() => attachVim(keymap, { ...stringEditor(''), slice: 1 })).toThrow(/has no slice/)
  expect(keymap.layers()).toEqual([])
})

describe('a character is a grapheme', () => {
  test.each([
    [`|${FAMILY}a`, 'x', '|a'],
    [`${FAMILY}|a`, 'X', '|a'],
    [`a|${FAMILY}b`, 'rz', 'a|zb'],
    ['|ab', `2r${FAMILY}`, `${FAMILY}|${FAMILY}`],
    [`|a ${FAMILY} b`, `df${FAMILY}`, '| b'],
    [`|a${FAMILY}`, '$', `a|${FAMILY}`],
    ['|🇩🇪🇫🇷🇯🇵', '$hx', '🇩🇪|🇯🇵'],
    ['|e\u0301x', '~', 'E\u0301|x'],
    ['|', `i${FAMILY}<Esc>`, `|${FAMILY}`],
    [`|${FAMILY}a`, 'vyp', `${FAMILY}|${FAMILY}a`],
  ])('%s with %s', (before, keys, after) => expect(edit(before, keys)).toBe(after))
})

describe('whatever is typed', () => {
  const piece = fc.constantFrom(
    'a',
    'B c',
    ' ',
    '\n',
    '\n\n',
    '(',
    ')',
    '{',
    '}',
    '"',
    FAMILY,
    '\t',
    'ß',
  )
  const key = fc.constantFrom(
    ...'hjklwbeWBE0^$G;,%{}dcy<>xXDCsSJ~pPu.iaIAoOvV23"(',
    ...[
      'gg',
      'ge',
      'gU',
      'fa',
      'T ',
      'rz',
      'iw',
      'aw',
      'ip',
      'ap',
      'i(',
      'a{',
      'i"',
      '<Esc>',
      '<Esc>',
    ],
    ...['<C-r>', '<BS>', '<Del>', '<CR>', '<Left>', 'qa', 'q'],
    ...[
      '<C-v>',
      'R',
      'U',
      'gv',
      'ma',
      '`a',
      'g;',
      '<C-o>',
      '<C-w>',
      'is',
      ')',
      'gq',
      'gp',
      '*',
      'n',
    ],
    ...['/.<CR>', ':m0<CR>', ':t.<CR>', ':sort<CR>', ':g/a/d<CR>', ':%s/ /\\r/<CR>'],
  )

  test('no grapheme is cut, the cursor stays in the text, and undo brings the text back', () => {
    fc.assert(
      fc.property(
        fc.array(piece, { maxLength: 14 }),
        fc.array(key, { maxLength: 25, size: 'max' }),
        (pieces, keys) => {
          const text = pieces.join('')
          const editor = stringEditor(text)
          const keymap = createKeymap({ target: null })
          const vim = attachVim(keymap, editor)
          for (const each of keys) {
            vim.feed(each)
            for (const end of Object.values(editor.selection())) {
              expect(end >= 0 && end <= editor.text.length).toBe(true)
              expect(editor.text.slice(0, end).replaceAll(FAMILY, '')).not.toMatch(
                /[\u200d-\uffff]/,
              )
            }
          }
          vim.feed('<Esc><Esc>99<C-r>')
          const edited = editor.text
          vim.feed('99u')
          expect(editor.text).toBe(text)
          vim.feed('99<C-r>')
          expect(editor.text).toBe(edited)
          keymap.dispose()
        },
      ),
      { seed: 5, numRuns: Number(process.env.VIM_RUNS ?? 200) },
    )
  })
})

describe('in a text of 1 MB', () => {
  const lines = 'let x = f(a, "b") + one two\n  next line\n\n'.repeat(25_000)
  const touchedBy = (text, keys) => {
    const editor = stringEditor(text, 41 * 12_000 + 10)
    attachVim(createKeymap({ target: null }), editor).feed(keys)
    return editor.touched
  }

  test.each([
    'j',
    '3k',
    'w',
    'b',
    '$',
    'G',
    'gg',
    '%',
    '}',
    'x',
    'dw',
    'ddp',
    'ci(x<Esc>',
    'dap',
    'J',
    '>>',
    'xu<C-r>',
    'vjd.',
  ])('%s reads and writes only what is near', (keys) =>
    expect(touchedBy(lines, keys)).toBeLessThan(10_000),
  )

  test.each(['l', 'w', 'b', 'x', 'dw', 'f"', 'ix<Esc>', 'ci(x<Esc>', 'xu'])(
    '%s does so on a single line too',
    (keys) => expect(touchedBy(lines.replaceAll('\n', ' '), keys)).toBeLessThan(10_000),
  )
})

describe('what would hang the page', () => {
  test.each([
    ['an absurd count', 'yl9999999999p', /count is too large/],
    ['counts that multiply to one', '9999d9999l', /count is too large/],
    ['a put that is too large', 'yy999999p', /would add [\d,]+ characters/],
    ['an insertion that is too large', '999999iabcdefgh<Esc>', /would add/],
    ['an indent that is too large', 'yy9pggVG999999>', /would add/],
    ['a macro that keeps doubling the text', 'qaggyGP@aq@a', /would add/],
  ])('%s stops with an error, and Vim goes on', (_, keys, message) => {
    const editor = stringEditor('one two')
    const vim = attachVim(createKeymap({ target: null }), editor)
    expect(() => vim.feed(keys)).toThrow(message)
    expect(vim.getSnapshot()).toMatchObject({
      mode: 'normal',
      pending: '',
      error: expect.stringMatching(message),
    })
    vim.feed('9u')
    expect([editor.text, vim.error]).toEqual(['one two', undefined])
  })

  test('after an absurd count on i, the text is still typed and not run', () => {
    const editor = stringEditor('one')
    const vim = attachVim(createKeymap({ target: null }), editor)
    expect(() => vim.feed('99999999i')).toThrow(VimError)
    vim.feed('dd<Esc>')
    expect(editor.text).toBe('ddone')
  })
})
