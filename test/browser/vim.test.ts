import { expect, test } from 'vitest'
import { readCases } from '../support/fixtures'
import { splitKeys } from '../vim/split-keys'
import { useChromium } from './support/browser'

const open = useChromium()

/** Presses the keys of a string in Vim notation. */
async function type(page, keys) {
  for (const { key, control } of splitKeys(keys))
    await page.keyboard.press(control ? `Control+${key}` : key)
}

/** Composes text as an IME or a dead key does, through the browser's own editing. */
async function compose(page, draft, text) {
  const session = await page.context().newCDPSession(page)
  const end = draft.length
  await session.send('Input.imeSetComposition', {
    text: draft,
    selectionStart: end,
    selectionEnd: end,
  })
  await session.send('Input.insertText', { text })
}

/** The mode, prompt, message and pending keys in the status line of the editor that has the focus. */
const status = (page) =>
  page
    .locator(':focus-within > keychart-vim-overlay, .cm-focused')
    .locator('[part=bar] > *')
    .allTextContents()

/** The demo's textarea, with a text whose `|` is the cursor. `shown` gives it back in that form. */
async function openTextarea(marked) {
  const page = await open('/demo/editor.html')
  const field = page.locator('#notes')
  await field.evaluate((notes, text) => {
    notes.value = text.replace('|', '')
    notes.focus()
    notes.setSelectionRange(text.indexOf('|'), text.indexOf('|'))
  }, marked)
  const shown = () =>
    field.evaluate(({ value, selectionStart: at }) => `${value.slice(0, at)}|${value.slice(at)}`)
  return { page, field, shown }
}

test('a textarea is edited, repeats what the browser typed, and tells the page', async () => {
  const { page, field, shown } = await openTextarea('|one two 👩‍👩‍👧 three')
  await field.evaluate((notes) =>
    notes.addEventListener('input', () => (window.heard = notes.value)),
  )
  await type(page, 'cwjamm<BS>jkw.wx')
  expect(await shown()).toBe('jam jam | three')
  expect(await page.evaluate('heard')).toBe('jam jam  three')
  await type(page, 'uu<C-r>0qaA!<CR>x<Esc>q@a')
  expect(await shown()).toBe('jam jam 👩‍👩‍👧 three!\nx!\n|x')

  await type(page, 'ccx')
  await compose(page, 'にほ', '日本')
  await type(page, '<Esc>k.')
  expect(await shown()).toBe('jam jam 👩‍👩‍👧 three!\nx日|本\nx日本')
  await type(page, 'F')
  await compose(page, 'にち', '日')
  expect(await shown()).toBe('jam jam 👩‍👩‍👧 three!\nx|日本\nx日本')
})

test('a textarea scrolls to the cursor, and a double click makes a visual selection', async () => {
  const { page, field, shown } = await openTextarea(`|first word\n${'line\n'.repeat(200)}last`)
  const hidden = () =>
    field.evaluate((notes) => [
      notes.scrollTop,
      notes.scrollHeight - notes.clientHeight - notes.scrollTop,
    ])
  await type(page, 'G')
  expect((await hidden())[1]).toBeLessThan(25)
  await type(page, 'gg')
  expect((await hidden())[0]).toBeLessThan(20)
  await field.dblclick({ position: { x: 30, y: 15 } })
  await expect.poll(() => status(page)).toEqual(['visual', '', '', ''])
  await type(page, 'U')
  expect(await shown()).toMatch(/^\|FIRST word\n/)
})

test('a large textarea, which the browser edits in place, ends as a small one does', async () => {
  const rest = `\n${'a long line of text '.repeat(5)}`.repeat(220)
  const { page, field, shown } = await openTextarea(`|one  two 👩‍👩‍👧 (a b)\n\n  next${rest}`)
  await field.evaluate((notes) =>
    notes.addEventListener('input', ({ isTrusted }) => (window.heard = [isTrusted, notes.value])),
  )
  await type(page, 'dwwxci(x<CR>y<Esc>jddpJ>>uuu<C-r>ggyyP~')
  const text = `T|wo  (x\ntwo  (x\ny)\n  next\n${rest}`
  expect(await shown()).toBe(text)
  expect(await page.evaluate('heard')).toEqual([true, text.replace('|', '')])
})

test('CodeMirror is edited through the editor interface, with a status line and a block cursor', async () => {
  const page = await open('/demo/editor.html')
  const line = (number) => page.locator('.cm-line').nth(number - 1)
  await type(page, '3G"a2c')
  expect(await status(page)).toEqual(['normal', '', '', '"a2c'])
  await type(page, '<Esc>ci"')
  expect(await status(page)).toEqual(['insert', '', '', ''])
  await page.locator('.cm-vim-cursor').waitFor({ state: 'hidden' })
  await type(page, 'lox<BS>w')
  await compose(page, '´', 'é')
  await type(page, '<Esc>9G0.')
  expect(await line(3).textContent()).toBe('function total(items, kind = "lowé") {')
  expect(await line(9).textContent()).toContain('item.name + "lowé" + item.price')

  await type(page, 'uuggoa<CR>b<Esc>Vk>')
  const lines = await page.locator('.cm-line').allTextContents()
  expect(lines.slice(1, 5)).toEqual([
    '  a',
    '  b',
    '',
    'function total(items, kind = "standard") {',
  ])
  const letter = await line(2).evaluate(({ firstChild }) => {
    const range = new Range()
    range.setStart(firstChild, 2)
    range.setEnd(firstChild, 3)
    const { x, y, width } = range.getBoundingClientRect()
    return { x, y, width }
  })
  const near = Object.entries(letter).map(([side, at]) => [side, expect.closeTo(at, 0)])
  await expect
    .poll(() => page.locator('.cm-vim-cursor').boundingBox())
    .toMatchObject(Object.fromEntries(near))

  await type(page, ' ')
  await page.getByText('Duplicate the line').waitFor()
  await type(page, '<Esc>')
  await type(page, 'qwlh@wq@w')
  expect((await status(page))[2]).toMatch(/never ends/)
})

test('a list takes counts, dd, p and a selection, and Tab reaches it', async () => {
  const page = await open('/demo/editor.html')
  const planets = async () => (await page.locator('#list li').allTextContents()).join(' ')
  await page.locator('.cm-focused').waitFor()
  await page.keyboard.press('Tab')
  await page.keyboard.press('Tab')
  await type(page, '3j')
  expect(await page.textContent('#list .current')).toBe('Mars')
  await type(page, 'ddp')
  expect(await planets()).toBe('Mercury Venus Earth Jupiter Mars Saturn Uranus Neptune')
  await type(page, 'ggVj')
  expect(await page.textContent('#list-mode')).toBe('visual line')
  await type(page, 'd.')
  expect(await planets()).toBe('Mars Saturn Uranus Neptune')
})

/** A page with one textarea of ten rows, 20 pixels each. `start` gives it a text and a new Vim. */
async function openPlain(contextOptions) {
  const page = await open('/test/browser/pages/vim.html', contextOptions)
  await page.waitForFunction('window.start')
  const start = (text, cursor = 0, options = {}) =>
    page.evaluate((all) => window.start(...all), [text, cursor, options])
  const state = () => page.evaluate('({ text: field.value, cursor: field.selectionStart })')
  const line = () => page.evaluate("field.value.slice(0, field.selectionStart).split('\\n').length")
  return { page, start, state, line }
}

const NUMBERED = Array.from({ length: 100 }, (_, index) => `line ${index + 1}`).join('\n')

test('the edits of vim-real.jsonl end as in Vim under real key presses', async () => {
  const { page, start, state } = await openPlain()
  const differences = []
  for (const { text, cursor, keys, then } of readCases('vim-real.jsonl')) {
    await start(text, cursor)
    await type(page, keys)
    const got = await state()
    if (got.text !== then.text || got.cursor !== then.cursor) differences.push({ keys, then, got })
  }
  expect(differences).toEqual([])
}, 120_000)

test('keys that a browser moves the caret with are motions, or end a pending command', async () => {
  const { page, start, state } = await openPlain()
  const results = []
  for (const keys of [
    'Control+ArrowRight x',
    'd Control+ArrowRight',
    'Control+End Control+ArrowLeft x',
    'w d Control+End',
    'G Control+Home x',
    'd Control+ArrowDown w',
    'Shift+ArrowRight Shift+ArrowRight',
    'w Shift+ArrowRight Shift+ArrowRight d',
    '$ Shift+ArrowLeft Shift+ArrowLeft d',
  ]) {
    await start('a.b two\nc.d end')
    for (const key of keys.split(' ')) await page.keyboard.press(key)
    results.push([(await state()).text, await page.evaluate('vim.mode')])
  }
  expect(results).toEqual([
    ['a.b wo\nc.d end', 'normal'],
    ['two\nc.d end', 'normal'],
    ['a.b two\nc.d nd', 'normal'],
    ['a', 'normal'],
    ['.b two\nc.d end', 'normal'],
    ['a.b two\nc.d end', 'normal'],
    ['a.b two\nc.d end', 'visual'],
    ['a two\nc.d end', 'normal'],
    ['a.b o\nc.d end', 'normal'],
  ])
})

test('gj, gk, g0 and g$ follow the wrapping of a textarea', async () => {
  const { page, start, state } = await openPlain()
  await page.evaluate("field.style.width = '20.5ch'")
  await start('aaaa bbbb cccc dddd eeee ffff gggg hhhh iiii\nend', 2)
  const cursors = []
  for (const keys of ['gj', 'gj', 'gj', '2gk', 'g$', 'g0']) {
    await type(page, keys)
    cursors.push((await state()).cursor)
  }
  expect(cursors).toEqual([22, 42, 47, 22, 39, 20])
})

test('a textarea scrolls as a window of its height does', async () => {
  const { page, start, line } = await openPlain()
  await start(NUMBERED)
  const lines = []
  for (const keys of [
    'L',
    'M',
    '<C-d>',
    'H',
    '<C-f>',
    'L',
    '<C-b>H',
    '50GztH',
    'L',
    '50GzbH',
    '50GzzH',
    '<C-e>',
    '<C-u>',
  ]) {
    await type(page, keys)
    lines.push(await line())
  }
  expect(lines).toEqual([10, 5, 10, 6, 14, 23, 6, 50, 59, 41, 46, 47, 42])
})

test('a long textarea whose lines wrap finds a far line, and scrolls by rows', async () => {
  const { page, start, line } = await openPlain()
  await page.evaluate("field.style.width = '20.5ch'")
  // Every line takes two rows.
  await start('aaaa bbbb cccc dddd eeee\n'.repeat(2000))
  const lines = []
  for (const keys of ['1500GL', 'H', '700GH', 'L', '<C-d><C-d>H', 'GH', 'ggL']) {
    await type(page, keys)
    lines.push(await line())
  }
  expect(lines).toEqual([1500, 1495, 700, 704, 705, 1996, 5])
})

test('a long textarea is measured anew in another font, and is left as it was', async () => {
  const { page, start, state } = await openPlain()
  await page.evaluate("field.style.width = '20.5ch'")
  const markup = () => page.evaluate('[field.outerHTML, document.documentElement.children.length]')
  const before = await markup()
  await start('aaaa bbbb cccc dddd eeee\n'.repeat(1000))
  await type(page, 'gj')
  expect((await state()).cursor).toBe(20)
  await page.evaluate("field.style.letterSpacing = '1ch'")
  await type(page, 'gggj')
  expect((await state()).cursor).toBe(10)
  await type(page, 'xX')
  expect((await state()).text.slice(0, 14)).toBe('aaaa bbbbccc d')
  await page.evaluate("field.style.letterSpacing = '', vim.dispose()")
  expect(await markup()).toEqual(before)
})

test('the status line shows a prompt, takes an input method and a paste, and reports errors', async () => {
  const { page, start, state } = await openPlain({
    permissions: ['clipboard-read', 'clipboard-write'],
  })
  await start('one 日本 <b>')
  await type(page, '/')
  await compose(page, 'にほ', '日本')
  expect(await status(page)).toEqual(['', '/日本', '', ''])
  await type(page, '<CR>')
  expect(await state()).toEqual({ text: 'one 日本 <b>', cursor: 4 })
  await page.evaluate(() => navigator.clipboard.writeText('<i>\n'))
  await type(page, '/<C-v><CR>')
  expect(await status(page)).toEqual(['normal', '', 'Pattern not found: <i>', ''])
  const [field, bar] = await Promise.all(
    ['textarea', '[part=bar]'].map((each) => page.locator(each).boundingBox()),
  )
  expect([bar.x, bar.y + bar.height]).toEqual([
    expect.closeTo(field.x + 1, 0),
    expect.closeTo(field.y + field.height - 1, 0),
  ])
})

test('the + register is the clipboard', async () => {
  const { page, start, state } = await openPlain({
    permissions: ['clipboard-read', 'clipboard-write'],
  })
  await start('one two')
  await type(page, '"+yw')
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe('one ')
  await page.evaluate(() => navigator.clipboard.writeText('new '))
  await type(page, '"*PA <C-r>+!<Esc>')
  await expect.poll(state).toEqual({ text: 'new one two new !', cursor: 16 })
})

test('the status line follows a textarea into another document', async () => {
  const { page, start } = await openPlain()
  await start('one two')
  await page.evaluate(() => {
    const { contentDocument } = document.body.appendChild(document.createElement('iframe'))
    contentDocument.body.append(window.field)
    window.keymap.listen(contentDocument)
    window.field.focus()
  })
  await type(page, ':s')
  const prompt = page.frameLocator('iframe').locator('[part=prompt]')
  expect([await prompt.textContent(), await prompt.isVisible()]).toEqual([':s', true])
})

test('a textarea marks the matches of a search and the rows of a block', async () => {
  const { page, start } = await openPlain()
  const marks = () => page.locator('mark').allTextContents()
  await start(NUMBERED)
  await type(page, '/e 5[12]<CR>zz')
  await expect.poll(marks).toEqual(['e 51', 'e 52'])
  // Every frame that draws makes new marks, so they are found and measured in one step.
  const row = () =>
    page.evaluate(() => {
      const { shadowRoot } = document.querySelector('keychart-vim-overlay')
      const { y, height } = shadowRoot.querySelector('mark').getBoundingClientRect()
      return Math.floor((y + height / 2 - window.field.getBoundingClientRect().y) / 20)
    })
  await expect.poll(row).toBe(4)
  await type(page, ':noh<CR>0<C-v>jjl')
  await expect.poll(marks).toEqual(['li', 'li', 'li'])
  await type(page, '<Esc>')
  await expect.poll(marks).toEqual([])
})

test('CodeMirror marks matches and a block, and runs the commands of the app', async () => {
  const page = await open('/demo/editor.html')
  const marked = (name) => page.locator(`.cm-vim-${name}`).allTextContents()
  await type(page, '/rates')
  expect([await marked('match'), await status(page)]).toEqual([
    ['rates', 'rates'],
    ['', '/rates', '', ''],
  ])
  await type(page, '<CR>:noh<CR>4G^<C-v>jll')
  expect([await marked('match'), await marked('block')]).toEqual([[], ['con', 'ret']])
  await type(page, 'dugcj:w<CR>')
  expect(await page.locator('.cm-line').nth(4).textContent()).toBe(
    '  // return net * (1 + rates[kind])',
  )
  expect((await status(page))[2]).toMatch(/would save/)
})

test('CodeMirror scrolls, and gj follows its wrapping', async () => {
  const { page } = await openPlain()
  await page.evaluate((text) => window.startCodeMirror(text), `${'word '.repeat(30)}\n${NUMBERED}`)
  const line = () => page.evaluate('view.state.doc.lineAt(view.state.selection.main.head).number')
  const lines = []
  for (const keys of ['gj', '50GztH', 'L', '<C-d>H', '80GzbL', 'H', '<C-b>H']) {
    await type(page, keys)
    lines.push(await line())
  }
  expect(lines).toEqual([1, 50, 59, 55, 80, 71, 63])
  await page.evaluate('vim.dispose()')
  expect(await page.locator('.cm-panel, .cm-vim-cursor').count()).toBe(0)
})

test('CodeMirror repeats typing in which it has closed brackets or indented', async () => {
  const { page } = await openPlain()
  const cases = [
    ['a\nb', 'Afoo(x)<Esc>j.', 'afoo(x)\nbfoo(x)'],
    ['a\nb', 'A = "x";<Esc>j.', 'a = "x";\nb = "x";'],
    ['a\nb', 'qaA(x)<Esc>jq@a', 'a(x)\nb(x)'],
    ['a', '3A(x)<Esc>', 'a(x)(x)(x)'],
    ['a\nb', 'A([x<Esc>j.a!<Esc>', 'a([x])\nb([x!])'],
    ['a\nb', 'qaA(x<Right>;<Esc>jq@a', 'a(x);\nb(x);'],
    ['a\nb', 'A(x)<BS>y<Esc>j.', 'a(xy\nb(xy'],
    ['a\nb', 'A(x)<Esc>j".p', 'a(x)\nb(x)'],
    ['a\nb', 'A{<CR>x<Esc>G.', 'a{\nx\n}\nb{\nx\n}'],
    ['a b\ncd', 'a<CR><Esc>G0.', 'a\nb\nc\nd'],
    ['a\nb', '<C-v>j$A[1]<Esc>', 'a[1]\nb[1]'],
    ['one\ntwo', 'A<C-x><C-n>!<C-x><Esc>0x', 'ne!\ntwo'],
  ]
  for (const [text, keys, expected] of cases) {
    await page.evaluate((doc) => window.startCodeMirror(doc), text)
    await type(page, keys)
    expect(await page.evaluate('view.state.doc.toString()'), keys).toBe(expected)
  }
})

test.each(['a textarea', 'CodeMirror'])(
  'outside insert mode, only chosen keys and the app edit %s',
  async (kind) => {
    const { page, start } = await openPlain({ permissions: ['clipboard-read', 'clipboard-write'] })
    const isTextarea = kind === 'a textarea'
    const TEXT = '  one two\nthree'
    const begin = (options) =>
      isTextarea
        ? start(TEXT, 0, options)
        : page.evaluate((all) => window.startCodeMirror(...all), [TEXT, options])
    const text = () => page.evaluate(isTextarea ? 'field.value' : 'view.state.doc.toString()')
    const chords = `Control+[ Control+Backspace Control+Delete Shift+Delete Control+Shift+K
      Control+Enter Alt+ArrowDown Shift+Insert Control+Shift+Z`.split(/\s+/)
    await page.evaluate(() => navigator.clipboard.writeText('new'))
    for (const [before, after, expected] of [
      ['ww', 'x', '  one wo\nthree'],
      ['wwvl', 'd', '  one o\nthree'],
      ['ww/', '<Esc>x', '  one wo\nthree'],
    ]) {
      await begin()
      await type(page, before)
      // Control+[ is Escape wherever there is something to cancel.
      for (const chord of chords.slice(before === 'ww' ? 0 : 1)) {
        if (before !== 'ww/' || chord !== 'Shift+Insert') await page.keyboard.press(chord)
        expect(await text(), `${before} ${chord}`).toBe(TEXT)
      }
      await type(page, after)
      expect(await text()).toBe(expected)
      await type(page, 'uu')
      expect(await text()).toBe(TEXT)
    }

    await begin({ browserKeys: ['<C-v>', '<C-x>'] })
    await type(page, 'wve<C-x>')
    await expect.poll(text).toBe('   two\nthree')
    await type(page, '0<C-v>')
    await expect.poll(text).toBe('one   two\nthree')

    await begin()
    await page.evaluate(() => {
      const { view, field, keymap } = window
      const add = () =>
        view ? view.dispatch({ changes: { from: 0, insert: '#' } }) : field.setRangeText('#', 0, 0)
      keymap.bind('Control+m', add)
      keymap.bind('F2', add, { inInputs: true })
    })
    await page.keyboard.press('Control+m')
    await page.keyboard.press('F2')
    await type(page, 'A')
    await page.keyboard.press('Control+Backspace')
    expect(await text()).toBe('##  one \nthree')
    await page.keyboard.press('Shift+Home')
    await type(page, '<C-x>')
    await expect.poll(text).toBe('\nthree')
  },
)

test("the page's names for members of the document do not reach the CodeMirror adapter", async () => {
  const { page } = await openPlain()
  await page.evaluate(() => window.startCodeMirror('one\ntwo'))
  const scrolled = await page.evaluate(() => {
    document.body.insertAdjacentHTML('beforeend', '<form name="scrollingElement"></form>')
    document.body.style.height = '5000px'
    window.vim.feed('<C-e>')
    return window.scrollY
  })
  expect(scrolled).toBeGreaterThan(0)
})
