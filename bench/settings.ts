// Times the readers of keychart/settings and keychart/dialects on hostile input. Linear time shows as a ratio near 4.
import { ShortcutError } from 'keychart'
import { convertShortcut, type Dialect } from 'keychart/dialects'
import { compileWhen, KeybindingsError, parseKeybindings, WhenError } from 'keychart/settings'

const SIZES = [100_000, 400_000]

const fill = (piece: string, size: number): string => piece.repeat(Math.ceil(size / piece.length))
const file = (piece: string) => (size: number) => parseKeybindings(`[${fill(piece, size)}]`)
const clause = (piece: string) => (size: number) => compileWhen(`${fill(piece, size)}a`)({})
const pattern = (source: string) => (size: number) =>
  compileWhen(`text =~ /${source}/`)({ text: `${fill('a', size / 10)}!` })

// A shortcut is at most 1,000 characters long, so it is the text that grows and not the count.
const dialect = (name: Dialect, piece: string) => (size: number) => {
  const text = fill(piece, size / 500)
  for (let count = 0; count < 100; count++) attempt(() => convertShortcut(text, name))
}

const cases: Record<string, (size: number) => unknown> = {
  'file: good entries': file('{"key":"ctrl+k s","command":"x","when":"a && !b"},\n'),
  'file: unknown keys': file('{"key":"ctrl+nope","command":"x"},'),
  'file: keys in our notation': file('{"key":"page up","command":"x"},'),
  'file: bad clauses': file('{"key":"a","command":"x","when":"a &&"},'),
  'file: broken entries': file('{"key" "a"},'),
  'file: stray fields': file('"when":"a",'),
  'file: open strings': file('"a\n'),
  'file: open comments': file('/* '),
  'file: wrong closers': file('{]},'),
  'file: spaces': file(' \u00a0'),
  'when: a long chain': clause('!(a || b == c) && '),
  'when: a long name': clause('a<'),
  'when: patterns': clause('a=~/(b){9}/||'),
  'when: slashes': (size) => compileWhen(`a =~ ${fill('/', size)}`),
  'pattern: nested repeats': pattern('^(a+)+$'),
  'pattern: lookarounds': pattern('(?=(a|aa)*b)(?<!(a*)*)'),
  'hotkeys-js: a list': dialect('hotkeys-js', 'a+b,'),
  'github: a sequence': dialect('github', 'a b '),
  'react-hotkeys-hook: a list': dialect('react-hotkeys-hook', 'a>b,'),
  'keystrokes: a chord': dialect('keystrokes', 'a>b+'),
  'codemirror: modifiers': dialect('codemirror', 's-'),
  'vscode: one long name': dialect('vscode', 'a'),
  'vim: open brackets': dialect('vim', '<c-'),
  'emacs: modifiers': dialect('emacs', 'C-M-'),
}

function attempt(work: () => unknown): void {
  try {
    work()
  } catch (error) {
    const refusals = [WhenError, KeybindingsError, ShortcutError]
    if (!refusals.some((refusal) => error instanceof refusal)) throw error
  }
}

/** Processor time in ms, which other programs disturb less than they do the clock. */
function time(work: () => unknown): number {
  const start = process.cpuUsage()
  attempt(work)
  const { user, system } = process.cpuUsage(start)
  return (user + system) / 1000
}

const rows = Object.entries(cases).map(([name, work]) => {
  const [small = 0, large = 0] = SIZES.map((size) =>
    Math.min(...[1, 2, 3].map(() => time(() => work(size)))),
  )
  return {
    name,
    'ms at 1×': +small.toFixed(1),
    'ms at 4×': +large.toFixed(1),
    ratio: +(large / small).toFixed(1),
  }
})
console.table(rows)
