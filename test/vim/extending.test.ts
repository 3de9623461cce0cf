// @vitest-environment jsdom
import { attachVim, createVim } from 'keychart/vim'
import { describe, expect, test, vi } from 'vitest'
import { rig } from '../support/rig'
import { edit, vimTextarea } from './support'

const EXTENSIONS = {
  motions: {
    gl: ({ cursor, lineAt }) => ({ offset: lineAt(cursor).to - 1, type: 'inclusive' }),
    's{char}': ({ text, cursor, character }) => {
      const found = text().indexOf(character, cursor + 1)
      return found < 0 ? undefined : found
    },
  },
  objects: { ie: ({ text }) => ({ from: 0, to: text().length }) },
  operators: {
    gs: ({ replace, text }, { from, to }) => replace(from, to, `<${text(from, to)}>`),
    gy: ({ writeRegister, text }, { from, to, linewise }) =>
      writeRegister(text(from, to).toUpperCase() + (linewise ? '\n' : '')),
    gx: ({ replace, readRegister }, { from, to }) => replace(from, to, readRegister() ?? ''),
  },
  actions: {
    Q: {
      repeatable: true,
      run: ({ replace, cursor, count = 1 }) => replace(cursor, cursor, '!'.repeat(count)),
    },
  },
  commands: {
    'Rev[erse]': ({ replace, text }, { range: { from, to } }) =>
      replace(from, to, text(from, to).split('\n').reverse().join('\n')),
  },
}

describe("the app's commands", () => {
  test.each([
    ['|one two', 'wdgl', 'one| '],
    ['|a\nb c', 'dsc', '|c'],
    ['|a\nb c', 'vscd', '|'],
    ['|a', 'dsz', '|a'],
    ['a\n|b', 'cienew<Esc>', 'ne|w'],
    ['a\n|b', 'vieU', '|A\nB'],
    ['|one two', 'gsiwW.', '<one> |<two>'],
    ['|ab\ncd', '<C-v>jgs', '|<a>b\n<c>d'],
    ['|ab\ncd', '<C-v>jgsu', '|ab\ncd'],
    ['|a', '2Q.', '|!!!!a'],
    ['|a b c', 'qqgsiwWq2@qu', '<a> |b c'],
    ['|a b c', '"ayiwwyiw"agxiww.', 'a a |a'],
    ['|a b', 'yiwwgxiw', 'a |a'],
    ['|a b', '"bgyiwyiw$"bp', 'a b|A'],
    ['|a', 'gyyp', 'a\n|A'],
    ['|a', 'yl".gyl$p', 'a|a'],
    ['|a\nb\nc', ':2,3Rev<CR>', '|a\nc\nb'],
  ])('%j with %s', (before, keys, after) => expect(edit(before, keys, EXTENSIONS)).toBe(after))

  test.each([
    ['one|', '<Esc>:w<CR>a', 'oneXY|'],
    ['o|ne', '<Esc>:w<CR>a', 'oXY|ne'],
    ['one|', '<C-o>:w<CR>', 'oneXY|'],
    ['o|ne', '<Esc>zza', 'oXY|ne'],
  ])('typing in %j goes on in place after the mapping %s', (before, keys, after) => {
    const { vim, field, type } = vimTextarea(
      before.replace('|', '') + '|',
      {},
      { commands: { write() {} } },
    )
    vim.map('insert', '<C-s>', keys)
    type('i')
    field.setSelectionRange(before.indexOf('|'), before.indexOf('|'))
    expect(type('<C-s>XY')).toBe(after)
  })

  test('are checked', () => {
    expect(() => edit('|', '', { actions: { Q: 'dd' } })).toThrow(/action "Q" needs a function/)
    expect(() => edit('|', '', { commands: { 'a b': () => {} } })).toThrow(/needs a name/)
    expect(() => edit('|', 'Q', { motions: { Q: () => 9 } })).toThrow(/9 is no offset/)
    expect(() => edit('|', '', { browserKeys: ['Control+A'] })).toThrow(/Vim notation/)
  })

  test.each([
    [':w! a.txt<CR>', ['write a.txt true']],
    [':wa<CR>', ['write  false']],
    [':q<CR>', ['quit  false']],
    ['ZQ', ['quit  true']],
    [':wq<CR>', ['write  false', 'quit  false']],
    ['ZZ', ['write  false', 'quit  false']],
  ])('%s calls the app', (keys, calls) => {
    const log = []
    const note =
      (name) =>
      (_, { argument, bang }) =>
        void log.push(`${name} ${argument} ${bang}`)
    edit('|', keys, { commands: { write: note('write'), quit: note('quit') } })
    expect(log).toEqual(calls)
  })

  test('the field has the edits of a macro by the time that it writes', () => {
    const saved = []
    const { vim, field } = vimTextarea(
      '|ab',
      {},
      { commands: { write: () => saved.push(field.value) } },
    )
    vim.map('normal', 'Q', 'x:w<CR>x')
    vim.feed('Q')
    expect([saved, field.value]).toEqual([['b'], ''])
  })

  test(':q may dispose of its Vim', () => {
    const { vim, type, errors, field } = vimTextarea(
      '|ab',
      {},
      { commands: { quit: () => vim.dispose() } },
    )
    type('/b<CR>v:<C-u>q<CR>')
    expect([errors, field.outerHTML, field.nextSibling]).toEqual([
      [],
      '<textarea></textarea>',
      null,
    ])
  })

  test(':wq waits for the save, and does not quit if that fails', async () => {
    const quit = vi.fn()
    const write = vi
      .fn()
      .mockRejectedValueOnce(new Error('offline'))
      .mockImplementation(async ({ say }) => say(await 'Saved'))
    const { type, errors, vim } = vimTextarea('|', {}, { commands: { write, quit } })
    type(':wq<CR>')
    await vi.waitFor(() => expect(errors.map(String)).toEqual(['Error: offline']))
    type(':wq<CR>')
    expect(quit).not.toHaveBeenCalled()
    await vi.waitFor(() => expect(quit).toHaveBeenCalledOnce())
    expect(vim.message).toBe('Saved')
  })

  test('keys can be mapped to a function, which may edit the field itself', () => {
    const { vim, type, field } = vimTextarea('|ab')
    vim.map('normal', '<leader>s', ({ count }) => field.setRangeText(`${count}`, 0, 0, 'end'))
    expect(type('3 sx')).toBe('3|b')
  })

  test("the rejection of an async run or mapping goes to the keymap's onError", async () => {
    const { keymap, errors } = rig()
    const vim = createVim(keymap, { actions: ['x'], run: () => Promise.reject(new Error('run')) })
    vim.map('normal', 'Q', () => Promise.reject(new Error('map')))
    vim.feed('xQ')
    await vi.waitFor(() => expect(errors.map(({ message }) => message)).toEqual(['run', 'map']))
  })
})

describe('whose key it is', () => {
  const isPrevented = (field, init) =>
    !field.dispatchEvent(new KeyboardEvent('keydown', { bubbles: true, cancelable: true, ...init }))

  test.each([
    ['', 'Control+d', '<C-d>'],
    ['', 'Control+a', '<C-a>'],
    ['', '/', '/'],
    ['', ':', ':'],
    ['A', 'Control+w', '<C-w>'],
    ['A', 'Control+r', '<C-r>'],
    ['A', 'Tab', '<Tab>'],
  ])(
    "after %j, the app's binding for %s comes first, while it is there",
    (before, shortcut, keys) => {
      const { keymap, type, vim, shown } = vimTextarea('|1\n2')
      const state = () => [shown(), vim.mode, vim.pending]
      const handler = vi.fn()
      const binding = keymap.bind(shortcut, handler, { inInputs: true })
      type(before)
      const untouched = state()
      type(keys)
      expect([state(), handler.mock.calls.length]).toEqual([untouched, 1])
      binding.unbind()
      type(keys)
      expect(state()).not.toEqual(untouched)
    },
  )

  test("a command under way keeps its key, and so does a key that an app's binding cannot have in a field", () => {
    const { keymap, type } = vimTextarea('|a/b:c')
    keymap.bind('/', () => {}, { inInputs: true })
    keymap.bind(':', () => {})
    expect(type('df/:s/b<CR>')).toBe('|:c')
  })

  test('a sequence of the app that starts with a chord of Vim still fires', () => {
    const { keymap, type, shown } = vimTextarea('|1')
    const handler = vi.fn()
    keymap.bind('Control+e Control+s', handler)
    type('<C-e><C-s>')
    expect([handler.mock.calls.length, shown()]).toEqual([1, '|1'])
  })

  test('Control+R in insert mode never reaches the browser, and Control+V does', () => {
    const { field, type } = vimTextarea('|a')
    type('i')
    expect(isPrevented(field, { key: 'v', ctrlKey: true })).toBe(false)
    expect(isPrevented(field, { key: 'r', ctrlKey: true })).toBe(true)
    expect(isPrevented(field, { key: 'r', ctrlKey: true })).toBe(true)
  })

  test('browserKeys are left to the browser', () => {
    const { field } = vimTextarea('|1', {}, { browserKeys: ['<C-a>', '<C-F>'] })
    expect([...'afx'].map((key) => isPrevented(field, { key, ctrlKey: true }))).toEqual([
      false,
      false,
      true,
    ])
  })

  test('createVim takes no key that the app has not listed', () => {
    const { keymap } = rig()
    const vim = createVim(keymap, { motions: ['j'], run() {} })
    const keys = [{ key: ':' }, { key: '/' }, ...[...'vcdo'].map((key) => ({ key, ctrlKey: true }))]
    for (const mode of ['normal', 'visual']) {
      vim.setMode(mode)
      expect(keys.filter((key) => keymap.handle(key))).toEqual([])
    }
  })

  test('chords work in a layer that was activated over an exclusive one', () => {
    const { keymap, type, vim } = vimTextarea('|1')
    keymap.layer('dialog', { exclusive: true })
    expect(vimMode()).toBeUndefined()
    vim.layer.activate()
    expect([type('<C-a>'), vimMode()]).toEqual(['|2', 'normal'])
    function vimMode() {
      return document.querySelector('textarea').dataset.vimMode
    }
  })

  test('a second Vim on a field takes the place of the first', () => {
    const { keymap, field, vim, type } = vimTextarea('|a')
    attachVim(keymap, field)
    type('i')
    field.dispatchEvent(new InputEvent('beforeinput', { inputType: 'insertText', data: 'dd ' }))
    expect([field.value, field.dataset.vimMode]).toEqual(['a', 'insert'])
    expect(() => vim.feed('x')).toThrow(/disposed/)
  })
})

describe('the status line', () => {
  const parts = (root = document) =>
    [
      ...(root
        .querySelector('keychart-vim-status')
        ?.shadowRoot.querySelectorAll('[part=bar] > *') ?? []),
    ].map(({ textContent }) => textContent)

  test('shows the mode, the prompt, messages and pending keys, as text', () => {
    const { type } = vimTextarea('|a')
    const seen = ['qa2d', '<Esc>q/<lt>b>', '<CR>', '<C-v>'].map((keys) => (type(keys), parts()))
    expect(seen).toEqual([
      ['normal', '', 'recording @a', '2d'],
      ['', '/<b>', '', ''],
      ['normal', '', 'Pattern not found: <b>', ''],
      ['visual block', '', '', ''],
    ])
  })

  test('can be switched off or put elsewhere', () => {
    const statusLine = document.createElement('footer')
    const { field } = vimTextarea('|', {}, { statusLine: false })
    expect([parts(), field.hasAttribute('style')]).toEqual([[], false])
    vimTextarea('|', {}, { statusLine }).type('i')
    expect([parts(), parts(statusLine)[0]]).toEqual([[], 'insert'])
  })

  test("stays out of the textarea's label, and leaves nothing behind", () => {
    const { field, vim } = vimTextarea('|')
    const label = document.body.appendChild(document.createElement('label'))
    label.append(field)
    field.focus()
    expect([parts()[0], label.children.length]).toEqual(['normal', 1])
    vim.dispose()
    expect([label.nextSibling, field.outerHTML]).toEqual([null, '<textarea></textarea>'])
    label.remove()
  })
})
