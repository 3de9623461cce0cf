// @vitest-environment jsdom
import { createKeymap } from 'keychart'
import { createKeyboard } from 'keychart/testing'
import { attachVim } from 'keychart/vim'
import { describe, expect, test } from 'vitest'
import { typeInto, vimTextarea } from './support'

const keydown = (field, init) => {
  const event = new KeyboardEvent('keydown', { bubbles: true, cancelable: true, ...init })
  field.dispatchEvent(event)
  return event
}

function compose(field, ...stages) {
  const from = field.selectionStart
  let to = field.selectionEnd
  field.dispatchEvent(new CompositionEvent('compositionstart', { bubbles: true }))
  for (const data of stages) {
    keydown(field, { key: 'Process', keyCode: 229, isComposing: true })
    field.setRangeText(data, from, to, 'end')
    to = from + data.length
    field.dispatchEvent(
      new InputEvent('input', { bubbles: true, inputType: 'insertCompositionText', data }),
    )
  }
  field.dispatchEvent(
    new CompositionEvent('compositionend', { bubbles: true, data: stages.at(-1) }),
  )
}

describe('the field', () => {
  test('sends one input event for each key that edits', () => {
    const { field, type } = vimTextarea('|a b c d')
    const values = []
    field.parentNode.addEventListener('input', () => values.push(field.value), { once: false })
    type('wqadwq2@au')
    expect(values).toEqual(['a c d', 'a ', 'a c d'])
  })

  test('types nothing in normal mode, and leaves other shortcuts alone', () => {
    const { field, type, keymap } = vimTextarea('|ab')
    let saved = 0
    keymap.bind('Control+s', () => saved++)
    expect(type('zQ#ж<CR>')).toBe('|ab')
    keydown(field, { key: 's', ctrlKey: true })
    expect(saved).toBe(1)
    expect(keydown(field, { key: 'Tab' }).defaultPrevented).toBe(false)
    expect(keydown(field, { key: 'Enter', shiftKey: true }).defaultPrevented).toBe(true)
  })

  test('takes Tab as the character of f', () =>
    expect(vimTextarea('|a\tb').type('df<Tab>')).toBe('|b'))

  test('repeats a key that is held', () => {
    const { field, shown } = vimTextarea('|abcde')
    const keyboard = createKeyboard(field, { platform: 'linux' })
    keyboard.hold('x')
    keyboard.repeat(2)
    expect(shown()).toBe('|de')
  })

  test('can be changed by the app, and u takes that back', () => {
    const { field, type } = vimTextarea('|abc')
    type('x')
    field.value = 'one two'
    field.setSelectionRange(4, 4)
    expect(type('x')).toBe('one |wo')
    expect(type('uu')).toBe('|bc')
  })

  test('is not edited while it is read-only', () => {
    const { field, type, vim } = vimTextarea('|a b')
    field.readOnly = true
    expect(type('xddywpwi')).toBe('a |b')
    expect(vim.mode).toBe('normal')
  })

  test('shows a visual selection, and takes one from the pointer', () => {
    const { field, type, vim } = vimTextarea('a|bcde')
    type('vl')
    expect([field.selectionStart, field.selectionEnd, field.dataset.vimMode]).toEqual([
      1,
      3,
      'visual',
    ])
    type('<Esc>')
    field.setSelectionRange(2, 4)
    field.click()
    expect(vim.mode).toBe('visual')
    expect(type('d')).toBe('ab|e')
  })

  test('starts at selectionStart, whatever was selected', () => {
    const { field, type } = vimTextarea('|abcd')
    field.setSelectionRange(1, 4)
    expect(type('x')).toBe('a|cd')
  })

  test('drops what is pending when it loses the focus', () => {
    const { field, type } = vimTextarea('|a b')
    type('d')
    field.blur()
    field.focus()
    expect(type('w')).toBe('a |b')
  })

  test('is a plain field again while the layer is off, and after dispose', () => {
    const { field, type, vim } = vimTextarea('|')
    vim.layer.deactivate()
    expect(type('x')).toBe('x|')
    vim.layer.activate()
    vim.dispose()
    expect(type('x')).toBe('xx|')
    expect(field.dataset.vimMode).toBeUndefined()
  })

  test('has a mode of its own beside another', () => {
    const { keymap, type, vim } = vimTextarea('|a')
    const other = document.body.appendChild(document.createElement('textarea'))
    const second = attachVim(keymap, other)
    typeInto(other, 'ix')
    expect([type('x'), other.value, vim.mode, second.mode]).toEqual(['|', 'x', 'normal', 'insert'])
  })

  test('does not lose keys to the defaults of the keymap', () => {
    const { type } = vimTextarea('|abc', {
      defaults: { throttle: 500, once: true },
      characterKeys: false,
    })
    expect(type('xx')).toBe('|c')
  })

  test('can outlive its keymap', () => {
    const keymap = createKeymap()
    const vim = attachVim(keymap, document.createElement('textarea'))
    keymap.dispose()
    vim.dispose()
    expect(() => vim.feed('x')).toThrow(/disposed/)
  })
})

describe('insert mode', () => {
  test('leaves the typing to the browser', () => {
    const { field, type } = vimTextarea('|')
    type('i')
    for (const key of ['a', 'Enter', 'Backspace', 'Dead', 'ArrowLeft']) {
      expect(keydown(field, { key }).defaultPrevented).toBe(false)
    }
  })

  test.each([
    ['|', 'iaab<BS><BS>c<Esc>.', 'aa|cc'],
    ['ab|c def', 'i<BS>X<Esc>$.', 'aXc d|Xf'],
    ['|aab aab', 'i<Del>X<Esc>w.', 'Xab |Xab'],
    ['|', 'qaA()<Left>x<Esc>q@a', '(x)(|x)'],
    ['|z', 'ia<CR>b<Esc>u', '|z'],
  ])('%j with %s', (before, keys, after) => expect(vimTextarea(before).type(keys)).toBe(after))

  test('. and macros repeat what an IME composed', () => {
    const { field, type } = vimTextarea('|')
    type('qaA')
    compose(field, 'n', 'に', 'にほ', '日本')
    expect(type('<Esc>q.@a')).toBe('日本日本日|本')
  })

  test('. repeats the removal of an accent alone', () => {
    const { type } = vimTextarea('|')
    expect(type('Ae\u0301<BS>x<Esc>.')).toBe('exe|x')
  })
})

describe('jk', () => {
  const withJk = (text = '|') => {
    const made = vimTextarea(text)
    made.vim.map('insert', 'jk', '<Esc>')
    return made
  }

  test('shows the j at once, and leaves none behind, in the text or for . or a macro', () => {
    const { type, vim } = withJk()
    expect(type('qaAaj')).toBe('aj|')
    expect(type('k')).toBe('|a')
    expect(vim.mode).toBe('normal')
    expect(type('q.@a')).toBe('aa|a')
  })

  test.each([
    ['ijam<Esc>', 'ja|m'],
    ['ij<Esc>', '|j'],
    ['ijjk', '|j'],
    ['ij<BS>k<Esc>', '|k'],
    ['iaj<Left>k<Esc>', 'a|kj'],
  ])('loses no j in %s', (keys, after) => expect(withJk().type(keys)).toBe(after))

  test('is plain text when typed slowly, for . as well', () => {
    const { type, clock } = withJk()
    type('Aj')
    clock.advance(1000)
    expect(type('k<Esc>.')).toBe('jkj|k')
  })
})

describe('layouts', () => {
  const on = (layout, text, platform = 'linux') => {
    const made = vimTextarea(text, { platform })
    return { ...made, keyboard: createKeyboard(made.field, { layout, platform }) }
  }

  test('Russian keys are Latin commands, and an argument is the character typed', () => {
    const { keyboard, shown } = on('ru', '|мы уже ждём ежа')
    keyboard.type('аж')
    expect(shown()).toBe('мы у|же ждём ежа')
    keyboard.type('жВ')
    expect(shown()).toBe('мы уже| ')
    keyboard.type('г')
    keyboard.press('Control+r')
    keyboard.type('Фда')
    expect(shown()).toBe('мы уже да|')
  })

  test('a Hebrew letter key that types punctuation is its letter', () => {
    const { field, shown } = vimTextarea('|a b')
    keydown(field, { key: "'", code: 'KeyW', keyCode: 87 })
    expect(shown()).toBe('a |b')
  })

  test.each([
    ['de', 'linux'],
    ['de', 'windows'],
    ['de', 'mac'],
    ['fr', 'linux'],
    ['dvorak', 'mac'],
  ])('symbols under Shift, AltGr, Option and dead keys work on %s (%s)', (layout, platform) => {
    const { keyboard, shown } = on(layout, '|  {a} "ê" b', platform)
    keyboard.type('di{fêdi"$^2x')
    expect(shown()).toBe('  | "" b')
  })

  test('a composition in normal mode is a key, and leaves no text', () => {
    const { field, type, shown } = vimTextarea('  ca|fé')
    compose(field, '^')
    expect(shown()).toBe('  |café')
    type('f')
    compose(field, '´', 'é')
    expect(type('u')).toBe('  caf|é')
  })

  test('a key that the keymap remaps is the key that it stands for', () => {
    const { field, type, vim } = vimTextarea('|', { remap: { CapsLock: 'Escape' } })
    type('i')
    keydown(field, { key: 'CapsLock', code: 'CapsLock' })
    expect(vim.mode).toBe('normal')
  })
})

describe('more lines than a browser can lay out', () => {
  test.each(['yy999999p', '999999oa<Esc>', 'qayy60000pq2@a'])('%s stops with an error', (keys) => {
    const { field, type, errors, vim } = vimTextarea('|a')
    type(keys)
    expect(errors.map(String)).toEqual([expect.stringMatching(/VimError.*add [\d,]+ lines/)])
    expect(field.value.split('\n').length).toBeLessThan(130_000)
    expect(vim.mode).toBe('normal')
  })

  test('are counted anew for each key', () => {
    const { field, type } = vimTextarea('|a')
    type('yy100000pp')
    expect(field.value.split('\n')).toHaveLength(100_002)
  })
})

test.each([
  { key: 'a', code: 'KeyA', ctrlKey: true },
  { key: 'End', code: 'End', shiftKey: true },
])("the browser's selection by $code is a visual one, even as the first key", (init) => {
  const { field, type } = vimTextarea('|one two', {}, { browserKeys: ['<C-a>'] })
  expect(keydown(field, init).defaultPrevented).toBe(false)
  field.setSelectionRange(0, 7)
  expect(type('d')).toBe('|')
})

test('a range from before the first key is not a selection, though Shift went down first', () => {
  const { field, type } = vimTextarea('|one two')
  field.setSelectionRange(4, 7)
  keydown(field, { key: 'Shift', code: 'ShiftLeft', shiftKey: true })
  expect(type('X')).toBe('one|two')
})

test('data-vim-mode is there only while Vim is on', () => {
  const { field, vim, keymap } = vimTextarea('|a')
  vim.layer.deactivate()
  expect(field.dataset.vimMode).toBeUndefined()
  vim.layer.activate()
  expect(field.dataset.vimMode).toBe('normal')
  vim.dispose()
  keymap.setContext({ changed: true })
  expect(field.dataset.vimMode).toBeUndefined()
})

test('a mapping gives a Russian layout its @', () => {
  const { field, vim, shown } = vimTextarea('|раз')
  vim.map('normal', '№', '@')
  createKeyboard(field, { layout: 'ru', platform: 'linux' }).type('йфчй№ф')
  expect(shown()).toBe('|з')
})
