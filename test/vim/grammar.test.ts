import { createKeymap, normalizeShortcut } from 'keychart'
import { createTestClock } from 'keychart/testing'
import { createVim, VimError } from 'keychart/vim'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { keydowns } from './support'

function setUp(more = {}, options = {}) {
  const clock = createTestClock()
  const errors = []
  const keymap = createKeymap({ target: null, clock, onError: (error) => errors.push(error) })
  const log = []
  const vim = createVim(
    keymap,
    {
      motions: { j: 'Down', k: 'Up', w: 'Word', 0: 'Start', gg: 'Top', 'f{char}': 'Find' },
      operators: ['d', 'c', 'y', 'gU'],
      objects: ['iw', 'aw'],
      actions: { p: 'Put', u: 'Undo', i: 'Insert', '<C-r>': 'Redo', z: { repeatable: true } },
      visualActions: ['o'],
      run(command) {
        log.push(command)
        if (command.motion === 'k') return false
        if (command.action === 'o') return command.mode
        if (command.action === 'i' || command.operator === 'c') return 'insert'
      },
      insertText: (text) => log.push(text),
      ...more,
    },
    options,
  )
  const press = (keys) => {
    const taken = keydowns(keys).map((fields) => {
      const took = keymap.handle(fields)
      keymap.handle({ ...fields, type: 'keyup' })
      return took
    })
    return taken.at(-1)
  }
  const names = () =>
    log.splice(0).map((c) => [c.count, c.operator, c.motion, c.action].join('') || c)
  return { keymap, vim, log, press, names, clock, errors }
}

describe('parsing', () => {
  test.each([
    ['j', { motion: 'j' }],
    ['0', { motion: '0' }],
    ['10j', { count: 10, motion: 'j' }],
    ['d0', { operator: 'd', motion: '0' }],
    ['"a2d3w', { register: 'a', count: 6, operator: 'd', motion: 'w' }],
    ['2"a3yy', { register: 'a', count: 6, operator: 'y', wholeLines: true }],
    ['gUU', { operator: 'gU', wholeLines: true }],
    ['gUgU', { operator: 'gU', wholeLines: true }],
    ['gUgg', { operator: 'gU', motion: 'gg' }],
    ['d2aw', { operator: 'd', count: 2, object: 'aw' }],
    ['df3', { operator: 'd', motion: 'f', character: '3' }],
    ['f<CR>', { motion: 'f', character: '\n' }],
    ['<C-r>', { action: '<C-r>' }],
    ['V"ad', { mode: 'visual-line', register: 'a', operator: 'd' }],
    ['viw', { mode: 'visual', object: 'iw' }],
  ])('%s', (keys, command) => {
    const { log, press } = setUp()
    press(keys)
    expect(log).toStrictEqual([{ mode: 'normal', ...command }])
  })

  test('an operator waits for as long as it takes', () => {
    const { press, clock, names, vim } = setUp()
    press('d')
    clock.advance(1e9)
    expect(vim.mode).toBe('operator-pending')
    press('w')
    expect(names()).toEqual(['dw'])
  })

  test.each(['3', '"', '"a', 'd', 'd2', 'di', 'g', 'f', 'df', 'q', '@', ' ', 'd '])(
    'Escape cancels %j',
    (keys) => {
      const { press, names, vim } = setUp()
      vim.map(['normal', 'operator-pending'], '<leader>x', 'p')
      press(`${keys}<Esc>j`)
      expect(names()).toEqual(['j'])
    },
  )

  test.each(['d', 'p'])(
    '%s is dropped, and nothing runs, when the layer is off or hidden',
    (key) => {
      const { keymap, press, names, vim, clock } = setUp()
      vim.map('normal', 'pp', 'u')
      const dialog = keymap.layer('dialog', { exclusive: true, active: false })
      for (const [hide, show] of [
        [vim.layer.deactivate, vim.layer.activate],
        [dialog.activate, dialog.deactivate],
      ]) {
        press(key)
        hide()
        expect([vim.pending, keymap.pending()]).toEqual(['', null])
        clock.advance(1000)
        show()
        press('w')
        expect(names()).toEqual(['w'])
      }
    },
  )

  test('keys that mean nothing, and an idle Escape, are left to the app', () => {
    const { keymap, press } = setUp()
    const fired = []
    for (const key of ['?', 'Escape', 'j']) keymap.bind(key, () => fired.push(key))
    press('?<Esc>jd?v<Esc>')
    expect(fired).toEqual(['?', 'Escape'])
  })

  test('a vocabulary that cannot be typed is refused', () => {
    expect(() => setUp({ actions: ['dd'] })).toThrow(/"dd" can never be typed, because "d"/)
    expect(() => setUp({ actions: ['3x'] })).toThrow(/"3x" cannot be a Vim action/)
    expect(() => setUp({ run: undefined })).toThrow(/needs `run\(command\)`/)
    expect(() => setUp({}, { timeout: NaN })).toThrow(/timeout/)
  })
})

describe('repeating', () => {
  test('. repeats the last change, and a new count replaces the old for good', () => {
    const { press, names } = setUp()
    press('2d3wyw u.4..z.')
    expect(names()).toEqual(['6dw', 'yw', 'u', '6dw', '4dw', '4dw', 'z', 'z'])
  })

  test('. types the text again, and a failed command is not remembered', () => {
    const { press, names } = setUp()
    press('cwab<Esc>dk')
    names()
    press('.')
    expect(names()).toEqual(['cw', 'ab'])
  })

  test('a macro takes a count, can be added to, and stops at a failing command', () => {
    const { press, names, vim } = setUp()
    press('qaj')
    expect(vim.recording).toBe('a')
    press('q2@a@@')
    expect(names()).toEqual(['j', 'j', 'j', 'j'])
    press('qAkwq')
    names()
    press('99999@ap')
    expect(names()).toEqual(['j', 'k', 'p'])
  })

  test('a macro that never ends is stopped', () => {
    const { press, errors, vim } = setUp()
    let time = 0
    const now = vi.spyOn(performance, 'now').mockImplementation(() => time++)
    press('qaj@aq@a')
    now.mockRestore()
    expect(errors).toEqual([expect.any(VimError)])
    expect(vim.getSnapshot()).toMatchObject({
      pending: '',
      error: expect.stringMatching(/never ends/),
    })
  })

  test('a command that throws is reported, and ends its macro', () => {
    const run = vi.fn(({ action }) => {
      if (action) throw new Error('broken')
    })
    const { press, errors } = setUp({ run, macros: new Map([['a', 'pj']]) })
    press('@aw')
    expect(errors.map(({ message }) => message)).toEqual(['broken'])
    expect(run.mock.calls.map(([c]) => c.action ?? c.motion)).toEqual(['p', 'w'])
  })
})

describe('mappings', () => {
  test('belong to a mode, take a count, and can be removed', () => {
    const { press, names, vim } = setUp({}, { leader: ',' })
    const remove = vim.map('normal', '<Leader>d', 'dw')
    vim.map('operator-pending', 'W', 'gg')
    vim.map('visual', 'W', 'j')
    press('3,ddWWVW<Esc>')
    expect(names()).toEqual(['3dw', 'dgg', 'j'])
    remove()
    press(',dj')
    expect(names()).toEqual(['dj'])
  })

  test('recurse only when asked to', () => {
    const { press, names, vim } = setUp()
    vim.map('normal', 'j', 'jw', { recursive: true })
    vim.map('normal', 'a', 'j')
    vim.map('normal', 'b', 'j', { recursive: true })
    press('a')
    expect(names()).toEqual(['j'])
    press('b')
    expect(names()).toEqual(['j', 'w'])
  })

  test('never replace a character argument or the 0 of a count', () => {
    const { press, log, vim } = setUp()
    vim.map('normal', '0', 'p')
    press('10f0')
    expect(log).toEqual([{ mode: 'normal', count: 10, motion: 'f', character: '0' }])
  })

  test('wait for a longer one until the timeout or another key', () => {
    const { press, names, vim, clock } = setUp()
    vim.map('normal', 'a', 'p')
    vim.map('normal', 'abc', 'u')
    vim.map('normal', 'ds', 'z')
    press('abcajdjd')
    expect(names()).toEqual(['u', 'p', 'j', 'dj'])
    clock.advance(5000)
    press('wa')
    clock.advance(999)
    expect(names()).toEqual(['dw'])
    clock.advance(1)
    expect(names()).toEqual(['p'])
  })

  test('that call each other are stopped', () => {
    const { press, errors, vim, names } = setUp()
    vim.map('normal', 'a', 'b', { recursive: true })
    vim.map('normal', 'b', 'a', { recursive: true })
    press('aj')
    expect(errors[0].message).toMatch(/recursive mapping of "[ab]" never ends/)
    expect(names()).toEqual(['j'])
  })

  test('need a mode and keys', () => {
    const { vim, press } = setUp()
    expect(() => vim.map(['normal', 'n'], 'a', 'b')).toThrow(/"n" is not a Vim mode/)
    expect(press('a')).toBe(false)
    expect(() => vim.map('normal', '', 'b')).toThrow(/no keys/)
  })
})

describe('showing the state', () => {
  test('subscribers get the mode and the pending keys', () => {
    const { press, vim } = setUp()
    const seen = []
    vim.subscribe(({ mode, pending }) => seen.push(`${mode} ${pending}`.trim()))
    press('2cwx<Esc>jvoV')
    expect(seen).toEqual([
      'normal 2',
      'operator-pending 2c',
      'insert',
      'normal',
      'visual',
      'visual-line',
    ])
  })

  test('the keymap has hints in canonical form', () => {
    const { press, keymap, vim } = setUp()
    vim.map('normal', '<leader><C-S>', 'p', { description: 'Save' })
    press('gU')
    const { steps, next } = keymap.pending()
    expect(steps).toEqual(['g', 'Shift+u'])
    expect(next).toContainEqual({ step: 'j', shortcut: 'g Shift+u j', description: 'Down' })
    for (const { shortcut } of next) expect(normalizeShortcut(shortcut)).toBe(shortcut)
    press('<Esc> ')
    expect(keymap.pending().next).toEqual([
      { step: 'Control+s', shortcut: 'Space Control+s', description: 'Save' },
    ])
    press('<Esc>')
    expect(keymap.pending()).toBeNull()
  })

  test('the chart runs under the keymap, until it is disposed', () => {
    const { keymap, vim, press, log, clock } = setUp()
    const children = () => Object.values(keymap.actor.getSnapshot().children)
    expect(children()).toContain(vim.actor)
    vim.map('normal', 'jj', 'p')
    press('j')
    vim.dispose()
    clock.advance(5000)
    expect([press('w'), log, keymap.layers(), keymap.pending()]).toEqual([false, [], [], null])
    expect(children()).not.toContain(vim.actor)
  })
})

test('a wrong mode, keys that are no string and a table that is one are refused by name', () => {
  const { vim } = setUp()
  expect(() => vim.setMode('Insert')).toThrow(/one of normal, insert.*not "Insert"/)
  expect(() => vim.setMode('operator-pending')).toThrow(TypeError)
  expect(() => vim.map('normal', 'Q', {})).toThrow(/a string.*not of type object/)
  expect(() => vim.feed(3)).toThrow(/a string.*not of type number/)
  expect(() => setUp({ motions: 'jk' })).toThrow(/motions are an array or an object, not "jk"/)
})

test('a command that disposes of its Vim is the last of its macro', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const [run, onMode] = [vi.fn(() => (vim.dispose(), 'insert')), vi.fn()]
  const { vim, press, errors } = setUp({ run, onMode, macros: new Map([['a', 'pjj']]) })
  press('@a')
  expect([run.mock.calls.length, onMode.mock.calls, warn.mock.calls, errors]).toEqual([
    1,
    [],
    [],
    [],
  ])
})
