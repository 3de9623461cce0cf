import { expect, test } from 'vitest'
import { useChromium } from './support/browser'

const open = useChromium()

const NAMED = { '<Esc>': 'Escape', '<CR>': 'Enter', '<BS>': 'Backspace', '<C-r>': 'Control+r' }

/** Presses the keys of a string in Vim notation. */
async function type(page, keys) {
  for (const key of keys.match(/<(?:Esc|CR|BS|C-r)>|./g))
    await page.keyboard.press(NAMED[key] ?? key)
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

const status = (page, pane) => page.locator(`#${pane}-status span`).allTextContents()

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
  expect((await hidden())[1]).toBeLessThan(20)
  await type(page, 'gg')
  expect((await hidden())[0]).toBeLessThan(20)
  await field.dblclick({ position: { x: 30, y: 15 } })
  expect(await status(page, 'notes')).toEqual(['visual', '', ''])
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
  expect(await status(page, 'code')).toEqual(['normal', '', '"a2c'])
  await type(page, '<Esc>ci"')
  expect(await status(page, 'code')).toEqual(['insert', '', ''])
  expect(await page.locator('.block-cursor').isVisible()).toBe(false)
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
    .poll(() => page.locator('.block-cursor').boundingBox())
    .toMatchObject(Object.fromEntries(near))

  await type(page, ' ')
  await page.getByText('Duplicate the line').waitFor()
  await type(page, '<Esc>')
  await type(page, 'qwlh@wq@w')
  expect((await status(page, 'code'))[1]).toMatch(/never ends/)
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
  expect(await status(page, 'list')).toEqual(['visual line', '', ''])
  await type(page, 'd.')
  expect(await planets()).toBe('Mars Saturn Uranus Neptune')
})
