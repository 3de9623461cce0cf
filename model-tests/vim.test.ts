import { createKeymap } from 'keychart'
import { attachVim, createVim } from 'keychart/vim'
import { expect, test } from 'vitest'
import { assign, createMachine } from 'xstate'
import { stringEditor } from '../test/vim/string-editor'
import { createCoverage } from './support/coverage'
import { toursOf } from './support/tours'

// The model is a user's view of the grammar: the mode, the keys on the status line, and the command
// that the app gets. Its events are the keys themselves.

const VOCABULARY = {
  motions: ['w', '0', 'gg', 'f{char}'],
  operators: ['d', 'c'],
  objects: ['iw'],
  actions: ['x', 'a'],
  visualActions: ['x'],
  run: ({ operator, action }) => (operator === 'c' || action === 'a' ? 'insert' : undefined),
}
const KEYS = ['2', '0', '"', 'w', 'g', 'f', 'd', 'c', 'i', 'x', 'a', 'v', 'V', '@', '!', '<Esc>']
const MODES = ['normal', 'insert', 'visual', 'visual-line']

/** What the pending keys say: `2"wd2` is the count 4, the register w and the operator d. */
function meaningOf(pending) {
  const [, before, register, after, operator, last] = /^(\d*)(?:"(.))?(\d*)([dc])?(\d*)/.exec(
    pending,
  )
  const counts = [before, after, last].filter(Boolean)
  const count = counts.length ? counts.reduce((product, each) => product * each, 1) : undefined
  return { count, register, operator }
}

/** The command that the last key gave. A symbol, so that it does not tell states apart. */
const ISSUED = Symbol()

const keep = assign(({ context, event }) => ({
  pending: context.pending + event.type,
  [ISSUED]: [],
}))
const drop = assign(() => ({ pending: '', [ISSUED]: [] }))
const issue = (mode, words) =>
  assign(({ context, event }) => {
    const character = words.motion === 'f' ? event.type : undefined
    return { pending: '', [ISSUED]: [{ mode, ...meaningOf(context.pending), character, ...words }] }
  })

const each = (keys, transition) => Object.fromEntries(keys.map((key) => [key, transition]))
const isCounting = ({ context }) => /(?<!")\d$/.test(context.pending)
/** Keeps the model finite, and quick to walk. */
const pendingIs =
  (pattern) =>
  ({ context }) =>
    pattern.test(context.pending)

/** The stages of a command in one mode. `home` is where it ends, and `own` has the mode's own keys. */
function stages(mode, home, own, done = home) {
  const cancel = { target: home, actions: drop }
  const complete = (words) => ({ target: done, actions: issue(mode, words) })
  const into = (target, pattern) => ({ guard: pendingIs(pattern), target, actions: keep })
  const otherwise = each(KEYS, cancel)
  const character = each(KEYS.slice(0, -1), complete({ motion: 'f' }))
  return {
    initial: 'start',
    states: {
      start: {
        on: {
          ...otherwise,
          2: into('start', /^(?:"w|2?d)?$/),
          0: [
            into('start', /^2$/),
            { guard: (state) => !isCounting(state), ...complete({ motion: '0' }) },
          ],
          w: complete({ motion: 'w' }),
          g: into('g', /^d?$/),
          f: into('f', /^d?$/),
          ...own({ into, complete, cancel }),
        },
      },
      g: { on: { ...otherwise, g: complete({ motion: 'gg' }) } },
      i: { on: { ...otherwise, w: complete({ object: 'iw' }) } },
      f: { on: { ...otherwise, ...character } },
      // No macro has been recorded, so whichever is named fails.
      macro: { on: otherwise },
      register: { on: { w: into('start', /"$/), '!': cancel, '<Esc>': cancel } },
    },
  }
}

const to = (mode) => ({ target: `#model.${mode}`, actions: drop })

const operatorPending = (operator, after) =>
  stages(
    'normal',
    '#model.normal',
    ({ into, complete }) => ({
      i: into('i', /^[dc]$/),
      [operator]: complete({ wholeLines: true }),
    }),
    `#model.${after}`,
  )

const selecting = (mode, onV, onShiftV) =>
  stages(mode, 'start', ({ into, cancel }) => ({
    '"': into('register', /^$/),
    '@': into('macro', /^$/),
    i: into('i', /^$/),
    d: { target: '#model.normal', actions: issue(mode, { operator: 'd' }) },
    c: { target: '#model.insert', actions: issue(mode, { operator: 'c' }) },
    x: { target: '#model.normal', actions: issue(mode, { action: 'x' }) },
    v: to(onV),
    V: to(onShiftV),
    '<Esc>': [{ guard: pendingIs(/^$/), ...to('normal') }, cancel],
  }))

const model = createMachine({
  id: 'model',
  context: { pending: '' },
  initial: 'normal',
  on: Object.fromEntries(MODES.map((mode) => [`setMode ${mode}`, to(mode)])),
  states: {
    normal: stages('normal', 'start', ({ into, complete }) => ({
      '"': into('register', /^2?$/),
      '@': into('macro', /^$/),
      d: into('#model.deleting', /^(?:2|"w)?$/),
      c: into('#model.changing', /^$/),
      x: complete({ action: 'x' }),
      a: { target: '#model.insert', actions: issue('normal', { action: 'a' }) },
      v: to('visual'),
      V: to('visual-line'),
    })),
    deleting: operatorPending('d', 'normal'),
    changing: operatorPending('c', 'insert'),
    visual: selecting('visual', 'normal', 'visual-line'),
    'visual-line': selecting('visual-line', 'visual', 'normal'),
    insert: { on: { ...each(KEYS, { actions: drop }), '<Esc>': to('normal') } },
  },
})

function modeOf({ value }) {
  const [mode] = typeof value === 'string' ? [value] : Object.keys(value)
  return MODES.includes(mode) ? mode : 'operator-pending'
}

// The keys that only text editing has. Each row is keys, then the mode and the pending keys after them.
const SELECT = { v: 'visual', V: 'visual-line', '<C-v>': 'visual-block' }
const EDITING_PATHS = [
  ...Object.entries(SELECT).flatMap(([key, mode]) => [
    [key, mode, ''],
    ...Object.entries(SELECT).map(([next, to]) => [key + next, next === key ? 'normal' : to, '']),
    [`d${key}`, 'operator-pending', `d${key}`],
  ]),
  ['<C-v>2"ag', 'visual-block', '2"ag'],
  ['<C-v>f', 'visual-block', 'f'],
  ['<C-v>liw@z', 'visual-block', ''],
  ['<C-v>2<Esc>', 'visual-block', ''],
  ['<C-v>gZ', 'visual-block', ''],
  ['<C-v><Esc>', 'normal', ''],
  ['<C-v>d', 'normal', ''],
  ['<C-v>x', 'normal', ''],
  ...[
    ['i', 'insert'],
    ['R', 'replace'],
  ].flatMap(([key, mode]) => [
    [`${key}<C-g>`, mode, '<C-g>'],
    [`${key}<C-g>z`, mode, ''],
    [`${key}<C-r>`, mode, '<C-r>'],
    [`${key}<C-r><Esc>`, mode, ''],
    [`${key}<C-w><Right>`, mode, ''],
    [`${key}<C-o>`, 'normal', ''],
    [`${key}<C-o>dw`, mode, ''],
    [`${key}<Esc>`, 'normal', ''],
  ]),
  ['d/t', 'command-line', ''],
  ['V/t<CR>', 'visual-line', ''],
  ['v:<Esc>', 'normal', ''],
]

test('the grammar follows the model, which reaches all its states and transitions', () => {
  const coverage = createCoverage()
  for (const [keys, mode, pending] of EDITING_PATHS) {
    const keymap = createKeymap({ target: null, inspect: coverage.inspect })
    const vim = attachVim(keymap, stringEditor('one two'))
    vim.feed(keys)
    expect([vim.mode, vim.pending], keys).toEqual([mode, pending])
    keymap.dispose()
  }
  for (const { steps } of toursOf(model)) {
    const keymap = createKeymap({ target: null, inspect: coverage.inspect })
    const commands = []
    const run = (command) => (commands.push(command), VOCABULARY.run(command))
    const vim = createVim(keymap, { ...VOCABULARY, run })
    const typed = []
    for (const { event, state } of steps.slice(1)) {
      typed.push(event.type)
      if (event.type.startsWith('setMode')) vim.setMode(event.type.split(' ')[1])
      else vim.feed(event.type)
      expect([vim.mode, vim.pending, commands.splice(0)], typed.join(' ')).toEqual([
        modeOf(state),
        state.context.pending,
        state.context[ISSUED],
      ])
    }
    keymap.dispose()
  }
  expect(coverage.unreached('vim')).toEqual([])
})
