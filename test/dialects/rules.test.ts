import fc from 'fast-check'
import { normalizeShortcut, ShortcutError } from 'keychart'
import { convertShortcut } from 'keychart/dialects'
import { describe, expect, test } from 'vitest'

// Model-labelled, from each dialect's source or manual. A pair is a position and a reason for refusal.
const CASES = {
  'hotkeys-js': {
    '*': ['Any'],
    ',': [','],
    'ctrl+,': ['Control+,'],
    'ctrl+,, a': ['Control+,', 'a'],
    'a,': ['a'],
    'a, A': ['a'],
    ' ctrl + s ,⌘ + s ': ['Control+s', 'Meta+s'],
    'ctrl++': ['Control+Plus'],
    '⌘+{, }': ['Meta+[', ']'],
    'num_0, num_add, num_multiply, num_subtract': [
      '[Numpad0]',
      '[NumpadAdd]',
      '[NumpadMultiply]',
      '[NumpadSubtract]',
    ],
    'num_decimal, num_divide, num_enter': ['[NumpadDecimal]', '[NumpadDivide]', '[NumpadEnter]'],
    '⌫, ↩, ⇪, ins': ['Backspace', 'Enter', 'CapsLock', 'Insert'],
    'a, g i': [3, '"g i" is not one key'],
    'a, ctlr+s': [3, 'unknown key "ctlr"'],
    'ctrl+': [4, 'no key after "+"'],
    'a+a': [2, '"a" is there twice'],
    constructor: [0, 'unknown key "constructor"'],
  },
  github: {
    'Control+,,x': ['Control+,', 'x'],
    'g c, g  d': ['g c', 'g d'],
    ',,,': [','],
    '*': ['*'],
    'a,': ['a'],
    'Alt+Plus Space': ['Alt+Plus Space'],
    'Control++': ['Control+Plus'],
    'g ,': ['g ,'],
    'Shift+Meta+P': ['Shift+Meta+p'],
    'Control a': [0, 'a lone modifier can only be followed by another'],
  },
  'react-hotkeys-hook': {
    '*': ['Any'],
    'mod+comma, shift+Slash': ['Mod+[Comma]', 'Shift+[Slash]'],
    'ctrl+/': ['Control+/'],
    'bracketleft, IntlBackslash, ShiftLeft': ['[BracketLeft]', '[IntlBackslash]', '[ShiftLeft]'],
    'add, subtract, multiply, divide, decimal': [
      '[NumpadAdd]',
      '[NumpadSubtract]',
      '[NumpadMultiply]',
      '[NumpadDivide]',
      '[NumpadDecimal]',
    ],
    'esc, return, space, up': ['Escape', 'Enter', 'Space', 'ArrowUp'],
    'g > i, shift>shift': ['g i', 'Shift Shift'],
    'g>': [1, 'no key after ">"'],
  },
  keystrokes: {
    'control + \\+': ['Control+Plus'],
    '\\, , \\>': [', >'],
    '\\': ['\\'],
    '@': ['@'],
    'shift + @': ['Shift+@'],
    '@Space, @minus': ['[Space] [Minus]'],
    '@ShiftLeft > A': ['[ShiftLeft]+a'],
    'a + b > c, arrowup': ['a+b+c ArrowUp'],
    'a + @nope': [4, 'unknown key "@nope"'],
    'a,': [1, 'no key after ","'],
  },
  codemirror: {
    'Mod--': ['Mod+-'],
    '-': ['-'],
    'Mod-+': ['Mod+Plus'],
    'Ctrl- ': ['Control+Space'],
    'Mod-- a': ['Mod+- a'],
    'Mod-k Mod-K': ['Mod+k Mod+Shift+k'],
    'Shift-A': ['Shift+a'],
    'a-m-É': ['Alt+Shift+Meta+é'],
    'Meta-F5': ['Meta+F5'],
    'a Hyper-x': [2, 'unknown modifier "Hyper"'],
    'Mod-': [3, 'no key after "-"'],
  },
  vscode: {
    'ctrl+[MailReply]': ['Control+MailReply'],
    'oem_1 oem_4 oem_5 oem_6 oem_7 OEM_PERIOD': ["; [ \\ ] ' ."],
    'oem_102 abnt_c1 abnt_c2': ['[IntlBackslash] [IntlRo] [NumpadComma]'],
    'numpad_add numpad_multiply numpad_separator': ['[NumpadAdd] [NumpadMultiply] [NumpadComma]'],
    'ctrl+-': ['Control+-'],
    'ctrl--': ['Control+-'],
    'ctrl++': ['Control+Plus'],
    'ctrl-cmd-F': ['Control+Meta+f'],
    'launchapp2 browserback': ['LaunchApplication2 BrowserBack'],
    'shift shift': ['Shift Shift'],
    'ctrl+ctrl+a': ['Control+a'],
    'ctrl+a+b': [5, 'unknown modifier "a"'],
    'ctrl+shift+': [10, 'no key after "+"'],
    'ctrl+oem_8': [5, 'oem_8 is another key on each layout: write its character or its [Code]'],
  },
  vim: {
    '<xUp><zHome><xF1><KP1><k1><KPEnter>': ['ArrowUp Home F1 [Numpad1] [Numpad1] [NumpadEnter]'],
    '<<': ['< <'],
    '<>': ['< >'],
    '<a>': ['< a >'],
    '<lt>cr>': ['< c r >'],
    '<C->>': ['Control+>'],
    '<C-->': ['Control+-'],
    '<C-\\><C-N>': ['Control+\\ Control+n'],
    '<M-A><M-a>': ['Alt+Shift+a Alt+a'],
    '<C-S-P>': ['Control+Shift+p'],
    '<S-H>': ['Shift+h'],
    '<C-lt>': ['Control+<'],
    ' f ': ['Space f Space'],
    '"+y': ['" Plus y'],
    '<leader><Tab>]': ['Space Tab ]'],
    '<LocalLeader><Bslash><CR>': ['\\ \\ Enter'],
    '<Nul><NL>': ['Control+@ Control+j'],
    '<Char-97>': [1, 'unknown key "Char-97"'],
    '<k0><kHome><kPlus><kPoint>': ['[Numpad0] [Numpad7] [NumpadAdd] [NumpadDecimal]'],
    '<C-LeftMouse><ScrollWheelUp>': ['Control+MouseLeft WheelUp'],
    up: ['u p'],
    'g<Escc>': [2, 'unknown key "Escc"'],
    '<Plug>(x)': [0, '<Plug> is no key'],
    '<X-a>': [1, 'unknown modifier "X"'],
  },
  emacs: {
    DEL: ['Backspace'],
    'M-DEL': ['Alt+Backspace'],
    'M-Rubout Meta-RUBOUT Rubout': ['Alt+Backspace Alt+Backspace Backspace'],
    'Control-u M-Return C-space': ['Control+u Alt+Enter Control+Space'],
    '<newline> <begin> <execute> <kp-backtab>': ['Control+j Clear Execute Shift+Tab'],
    '<XF86AudioMute> <kp-f1>': ['AudioVolumeMute F1'],
    '<delete> <deletechar>': ['Delete Delete'],
    'ESC x': ['Escape x'],
    '<C-M-return>': ['Control+Alt+Enter'],
    'C-<S-up>': ['Control+Shift+ArrowUp'],
    '<backtab>': ['Shift+Tab'],
    '<S-iso-lefttab>': ['Shift+Tab'],
    'C-X': ['Control+x'],
    's-S': ['Shift+Meta+s'],
    'S-s': ['Shift+s'],
    'C--': ['Control+-'],
    'C-c aB': ['Control+c a Shift+b'],
    del: ['d e l'],
    '^X LFD NUL': ['Control+x Control+j Control+@'],
    'C-x <': ['Control+x <'],
    'C-c <>': ['Control+c < >'],
    '<kp-1> <kp-add> <kp-home>': ['[Numpad1] [NumpadAdd] [Numpad7]'],
    'C-<mouse-3> <wheel-up>': ['Control+MouseRight WheelUp'],
    'C-x H-a': [4, 'unknown modifier "H"'],
    'C-left': [2, 'a modifier takes one character or a <name>, not "left"'],
    'C-': [1, 'no key after "-"'],
    '<remap> <undo>': [1, 'unknown key "remap"'],
  },
}

function outcome(text, dialect) {
  try {
    return convertShortcut(text, dialect)
  } catch (error) {
    if (!(error instanceof ShortcutError)) throw error
    expect(error.text).toBe(text)
    return [error.position, error.reason]
  }
}

describe.each(Object.entries(CASES))('%s', (dialect, cases) => {
  test.each(Object.entries(cases))('%j', (text, expected) => {
    expect(outcome(text, dialect)).toEqual(expected)
  })

  test('a space is the space bar, and nothing is no key', () => {
    expect(outcome(' ', dialect)).toEqual(['Space'])
    expect(outcome('', dialect)).toEqual([0, 'no key'])
  })

  test('a long text is refused unread', () => {
    expect(outcome('a'.repeat(1e6), dialect)).toEqual([1000, 'longer than 1000 characters'])
  })

  test('any text gives canonical shortcuts, or a ShortcutError that points into it', () => {
    const piece = fc.oneof(
      fc.constantFrom(...Object.keys(cases)),
      fc.constantFrom(...'++  --,,<>\\@[]^aA–⌘\u0301\ud83d\n', 'C-', 'ctrl', '__proto__'),
      fc.string({ unit: 'binary', maxLength: 1 }),
    )
    const property = fc.property(fc.array(piece, { maxLength: 4 }), (pieces) => {
      const text = pieces.join('')
      const result = outcome(text, dialect)
      expect(result).not.toEqual([])
      if (typeof result[0] === 'number') expect(result[0]).toBeLessThanOrEqual(text.length)
      else expect(result.map(normalizeShortcut)).toEqual(result)
    })
    fc.assert(property, { seed: 3, numRuns: Number(process.env.FUZZ_RUNS ?? 200) })
  })
})

test('a result that is too long to bind is refused', () => {
  expect(outcome('A'.repeat(200), 'vim')).toEqual([0, 'longer than 1000 characters once converted'])
})

test('an unknown key comes with the nearest name', () => {
  expect(() => convertShortcut('ctrl+entr', 'vscode')).toThrow('Did you mean "Enter"?')
})

test('with suggest: false the error is the same but for the nearest name', () => {
  expect(() => convertShortcut('ctrl+entr', 'vscode', { suggest: false })).toThrow(
    /^Invalid shortcut "ctrl\+entr" at position 5: unknown key "entr"\.$/,
  )
})

test.each([
  ['vscode', 'ctrl+hyper+a b', 'ctrl+a b'],
  ['vim', '<c-q-a>b', '<c-a>b'],
  ['emacs', 'C-H-a b', 'C-a b'],
  ['codemirror', 'c-hyper-a b', 'c-a b'],
])('%s: a shortcut that is refused halfway does not disturb the next', (dialect, bad, good) => {
  expect(() => convertShortcut(bad, dialect)).toThrow('unknown modifier')
  expect(convertShortcut(good, dialect)).toEqual(['Control+a b'])
})

test('bad arguments are named', () => {
  expect(() => convertShortcut('a', 'toString')).toThrow(/Unknown dialect "toString".*vim, emacs/)
  expect(() => convertShortcut(null, 'vim')).toThrow(ShortcutError)
})
