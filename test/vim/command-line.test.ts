// @vitest-environment jsdom
import { createKeymap } from 'keychart'
import { attachVim, VimError } from 'keychart/vim'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { stringEditor } from './string-editor'
import { edit, vimTextarea } from './support'

function vimOn(text, options) {
  const editor = stringEditor(text)
  const errors = []
  const keymap = createKeymap({ target: null, onError: (error) => errors.push(error) })
  return { editor, errors, vim: attachVim(keymap, editor, options) }
}

describe('a prompt', () => {
  test('is in the snapshot, and its text is never a command', () => {
    const { vim, editor } = vimOn('one dd')
    vim.feed('d/dx<Left>')
    expect(vim.getSnapshot()).toMatchObject({
      mode: 'command-line',
      prompt: { label: '/', text: 'dx', cursor: 1 },
    })
    vim.feed('<Del><Home>d<CR>')
    expect([editor.text, vim.mode, vim.prompt]).toEqual(['dd', 'normal', undefined])
  })

  test('is dropped with the focus, and when the layer goes off', () => {
    const { field, type, vim } = vimTextarea('|a\nb')
    for (const leave of [() => field.blur(), vim.layer.deactivate]) {
      type(':d')
      leave()
      expect([vim.mode, field.value]).toEqual(['normal', 'a\nb'])
      field.focus()
    }
  })

  test('completes the name of a command with Tab', () =>
    expect(edit('|b\na', ':sor<Tab>!<BS><CR>')).toBe('|a\nb'))

  test.each([
    ['/nothing<CR>', 'Pattern not found: nothing'],
    ['/\\(a<CR>', 'Unmatched ( in the pattern'],
    ['/[z-a]<CR>', 'The range z-a is reversed'],
    ['n', 'No previous pattern'],
    [':9d<CR>', 'Invalid range'],
    [":'q<CR>", 'Mark not set: q'],
    [':d a b<CR>', 'Trailing characters: b'],
    [':w<CR>', 'This editor has no :write'],
    [':set sw=x<CR>', 'shiftwidth needs a number, not "x"'],
    ['"zp', 'Nothing in register z'],
  ])('%s fails with a message, which is no exception and ends a macro', (keys, error) => {
    const { vim, editor, errors } = vimOn('one')
    vim.map('normal', 'Q', `${keys}x`)
    vim.feed('Q')
    expect([vim.error, editor.text, errors]).toEqual([error, 'one', []])
  })

  test.each([
    [':%s/o/0/g<CR>', '3 substitutions on 2 lines'],
    [':%s/o//gn<CR>', '3 matches on 2 lines'],
    [':set ic? sw<CR>', 'noignorecase  shiftwidth=2'],
    ['G/one<CR>', 'Search hit BOTTOM, continuing at TOP'],
    [':g/f/p<CR>', 'four'],
    [':g/o/#<CR>', '1 one two\n2 four'],
    ['j<C-g>', 'line 2 of 2 --100%-- col 1'],
    ['yw:reg 0<CR>', '"0  one '],
  ])('%s says %j', (keys, message) => {
    const { vim } = vimOn('one two\nfour')
    vim.feed(keys)
    expect(vim.message).toBe(message)
  })
})

describe('a command that Vim has and we lack', () => {
  test.each([
    ...'K do dp gf gx gt ]c [d zo zR z= zug zfap zyiw =ap == g@iw <C-w>s <C-w>x <C-w>gf <C-w><C-x> <C-t> <C-z> <C-]> V= vK'.split(
      ' ',
    ),
    '!!sort<CR>',
    '!apsort<CR>',
    'V!sort<CR>',
    ':!ls<CR>',
    ':r notes<CR>',
    ':help dd<CR>',
    ':a<CR>dd<CR>.<CR>',
    'q:idd<CR>',
    'q/ix<Esc>',
    'Qd<CR>visual<CR>',
    'ghdd<Esc>',
    '"=1+1<CR>p',
    ':s/o/\\=1/<CR>',
    'i<C-k>e:',
    'i<C-x>s',
    'i<C-r>=1<CR>',
    'i<C-r><C-r>=1<CR>',
    'r<C-k>dd',
    'f<C-k>dd',
    'df<C-k>dd',
    'cT<C-k>xx',
    'vt<C-k>dd',
    'vr<C-v>u00dd',
    'd:help dd<CR>',
    ':let x = 1<CR>',
  ])('%s takes its arguments, does nothing, and says so', (keys) => {
    const { vim, editor } = vimOn('one two\nthree')
    vim.feed(`yw${keys}`)
    expect([editor.text, vim.pending, vim.prompt]).toEqual(['one two\nthree', '', undefined])
    expect(vim.error).toMatch(/^Not supported: /)
  })
})

describe('what would hang the page', () => {
  test.each([
    ['a pattern that backtracks without end', '/\\v(a+)+$<CR>', /pattern takes too long/],
    ['the same in :s', ':s/\\v(a|aa)*$b?a@<lt>=/x/<CR>', /pattern takes too long/],
    [':normal that calls itself', ':nmap Q :norm Q<lt>CR><CR>Q', /without end|never ends/],
    ['a substitution that is too large', `:s/a/${'&'.repeat(500)}/g<CR>@:@:`, /would add|too long/],
  ])('%s stops with a VimError', (_, keys, message) => {
    const { vim } = vimOn(`${'a'.repeat(60)}!`)
    let time = 0
    const now = vi.spyOn(performance, 'now').mockImplementation(() => (time += 5))
    onTestFinished(() => now.mockRestore())
    expect(() => vim.feed(keys)).toThrow(VimError)
    expect(vim.getSnapshot()).toMatchObject({
      mode: 'normal',
      error: expect.stringMatching(message),
    })
  })

  test('a large count goes round the matches without visiting each', () =>
    expect(edit('|a a a', '1000000/a<CR>')).toBe('a |a a'))
})

describe('a vimrc', () => {
  test('has its set and map lines applied, and the rest reported', () => {
    const { vim, editor } = vimOn('One\ntwo')
    const skipped = vim.source(
      [
        '\ufeff" My settings',
        'set number ignorecase " why not',
        'let mapleader = ","',
        'syntax on',
        'if has("gui")',
        '  nnoremap x dd',
        'endif',
        'nnoremap <silent> <leader>d',
        '  \\ yyp',
        'inoremap jk <Esc>|set sw=4',
        'nmap <leader>f <Plug>(find)',
        '%d',
        'normal dd',
      ].join('\r\n'),
    )
    expect(skipped.map(({ line }) => line)).toEqual([2, 4, 5, 6, 7, 11, 12, 13])
    expect(skipped[1]).toEqual({ line: 4, text: 'syntax on', reason: 'Not supported: :syntax on' })
    vim.feed('j/one<CR>,dxA!jk>>')
    expect(editor.text).toBe('One\n    ne!\ntwo')
  })

  test.each([
    ['set number ignorecase', ['set number']],
    ['se nu ic rnu " why not', ['set nu', 'set rnu']],
    ['set nu | set ic', ['set nu']],
    ['set ic | syntax on', ['syntax on']],
    ['nmap f <Plug>(find) | set ic', ['nmap f <Plug>(find)']],
    ['set ic showbreak=a\\ b', ['set showbreak=a\\ b']],
  ])('has only the skipped parts of %s reported', (line, parts) => {
    const { vim } = vimOn('')
    expect(vim.source(line).map(({ text }) => text)).toEqual(parts)
    vim.feed(':set ic?<CR>')
    expect(vim.message).toBe('ignorecase')
  })

  test.each([
    ["vnoremap J :m '>+1<CR>gv=gv", 'VJJ', 'b\nc\na\nd'],
    ["vnoremap J :m '>+1<CR>gv=gv", 'VjJJ', 'c\nd\na\nb'],
    ["vnoremap K :m '<-2<CR>gv=gv", 'GVKK', 'a\nd\nb\nc'],
    ['inoremap <C-l> <Esc>:m .+1<CR>==gi', 'A<C-l>dd', 'b\nadd\nc\nd'],
  ])('may have %s, which goes on after its =', (line, keys, text) => {
    const { vim, editor } = vimOn('a\nb\nc\nd')
    vim.source(line)
    vim.feed(keys)
    expect(editor.text).toBe(text)
  })

  const LINES = ['if 1', 'set sw=8', 'endif', 'set sw=4', 'nnoremap Q', '"\\ a comment', '  \\ >>']
  test.each([
    ['CRLF', LINES.join('\r\n')],
    ['CR', LINES.join('\r')],
    ['a byte order mark in each part', LINES.map((line) => `\ufeff${line}`).join('\n')],
    ['blanks at its line ends', LINES.join(' \t\n')],
    ['no-break spaces', LINES.join('\n').replaceAll(/ (?!a c)/g, '\u00a0')],
  ])('is read the same with %s', (_, vimrc) => {
    const { vim, editor } = vimOn('a')
    expect(vim.source(vimrc).map(({ text }) => text.replace(/\s/, ' '))).toEqual(LINES.slice(0, 3))
    vim.feed('Q')
    expect(editor.text).toBe('    a')
  })

  test.each([
    ['UTF-16', Buffer.from('set ic', 'utf16le')],
    ['Latin-1', Buffer.from('nmap é dd', 'latin1')],
  ])('in %s, read as UTF-8, is skipped with that reason', (_, bytes) =>
    expect(vimOn('').vim.source(bytes.toString())).toMatchObject([
      { reason: expect.stringMatching(/wrong encoding/) },
    ]),
  )

  test.each([
    'if 1\nau BufRead * if 1 | e | endif\nset ic\nendif',
    'if 1\nif 1 | e | endif\nset ic\nendif " done',
    'set nu | if 1\nset ic\nendif',
    ':if 1\n:set ic\n:endif',
    'function! s:F()\nset ic\nendfunction',
    'if 1 | set ic | endif',
  ])('has nothing inside %j applied, and all after it', (block) => {
    const { vim } = vimOn('')
    vim.source(`${block}\nset scs`)
    vim.feed(':set ic? scs?<CR>')
    expect(vim.message).toBe('noignorecase  smartcase')
  })

  test.each([
    ['let @q = "A;\\<Esc>" " a macro', '@q', 'a b;'],
    ['let mapleader = "|" | nmap <leader>d dw', '|d', 'b'],
    ['onoremap ie :<C-u>normal! ggVG<CR>', 'ciex<Esc>', 'x'],
  ])('may have %s', (line, keys, text) => {
    const { vim, editor } = vimOn('a b')
    expect(vim.source(line)).toEqual([])
    vim.feed(keys)
    expect(editor.text).toBe(text)
  })

  test('must be text', () => expect(() => vimOn('').vim.source(null)).toThrow(/text of a vimrc/))
})

describe('the clipboard', () => {
  function withClipboard(clipboard) {
    Object.defineProperty(navigator, 'clipboard', { value: clipboard, configurable: true })
    onTestFinished(() => delete navigator.clipboard)
    return vimTextarea('|one two')
  }

  test('keys typed while it is read wait their turn', async () => {
    const { type, shown } = withClipboard({ readText: async () => 'a\r\n' })
    expect(type('"+pA!<BS>?')).toBe('|one two')
    await vi.waitFor(() => expect(shown()).toBe('one two\na?|'))
  })

  test('a read that is refused leaves what Vim last yanked there', async () => {
    const writeText = vi.fn(async () => {})
    const { type, shown, errors } = withClipboard({
      writeText,
      readText: () => Promise.reject(new Error('no')),
    })
    type('"*yw"+P')
    await vi.waitFor(() => expect(shown()).toBe('one| one two'))
    expect([writeText.mock.calls, errors]).toEqual([[['one ']], []])
  })

  test('Escape gives up a read that never ends', () => {
    const { type, clock } = withClipboard({ readText: () => new Promise(() => {}) })
    type('"+px')
    clock.advance(500)
    expect(type('<Esc>wx')).toBe('one |wo')
  })

  test('an Escape that is typed before a quick read has ended waits with the other keys', async () => {
    const { type, shown, vim } = withClipboard({ readText: async () => 'new ' })
    type('"+PA!<Esc>')
    await vi.waitFor(() => expect([shown(), vim.mode]).toEqual(['new one two|!', 'normal']))
  })

  test('is the unnamed register with clipboard=unnamedplus', () => {
    const writeText = vi.fn(async () => {})
    expect(withClipboard({ writeText }).type(':set cb=unnamedplus<CR>dw$p')).toBe('twoone| ')
    expect(writeText.mock.calls).toEqual([['one ']])
  })
})
