// The commands of Vim's index that we lack and that take arguments. Left unknown, their arguments
// would run as commands and damage the text. Those without arguments need no entry: any keys that
// are no command are dropped, and reported.
import { onceAnswered, type Outcome, type Prompt } from '../grammar/editing'
import { fail, SkippedCommand } from '../limits'
import type { Action } from './actions'
import type { Buffer } from './buffer'
import { typeLiteral } from './insert-keys'
import type { Operator } from './operators'
import type { Table, Tables } from './table'

export const unsupported = (name: string): never => fail(`Not supported: ${name}`)

/** For a command that only indents or folds, so that the `gv` of `gv=gv` still runs. */
function skip(name: string): never {
  throw new SkippedCommand(`Not supported: ${name}`)
}

/** Takes lines up to one that `isLast` accepts, or single keys, and then reports the command. */
export function discard(
  name: string,
  isLast: (input: string) => boolean = () => true,
  singleKey = false,
): Prompt {
  return {
    type: 'prompt',
    label: `Not supported: ${name} (Esc cancels) `,
    singleKey,
    answer: (input) =>
      input === undefined || isLast(input) ? unsupported(name) : discard(name, isLast, singleKey),
  }
}

/** `"=` takes an expression, and then the command that would have put it. */
export const expressionRegister = (): Prompt => ({
  ...discard('"='),
  answer: (line) => (line === undefined ? unsupported('"=') : discard('"=', undefined, true)),
})

const refuse =
  (name: string): Action =>
  (_, { character = '' }) =>
    unsupported(name.replace('{char}', character))

const refusing = (names: string): Table<Action> =>
  Object.fromEntries(names.split(' ').map((name) => [name, ['', refuse(name)]]))

const WINDOW_KEYS = [...'bcdfhijklnopqrstvwxz'].map((letter) => `<C-w><C-${letter}>`).join(' ')
const SHARED = `<C-t> <C-z> <C-]> <C-^> <C-\\><C-n> <C-w>g{char} zu{char} ${WINDOW_KEYS}`

/** Takes the second character of a digraph. */
export const discardDigraph = (): Prompt => discard('digraphs', undefined, true)
const DIGRAPH: Table<Action>[string] = ['', discardDigraph]

const refusingOperator = (
  name: string,
  outcome: () => Outcome = (): never => unsupported(name),
): Table<Operator>[string] => [
  '',
  (buffer: Buffer): Outcome => (buffer.moveTo(buffer.origin), outcome()),
  { repeatable: false },
]

export const unsupportedTables = (): Partial<Tables> => ({
  // A motion cannot prompt, so the command runner calls `discardDigraph` in place of these.
  motions: Object.fromEntries(
    [...'fFtT'].map((key) => [`${key}<C-k>{char}`, ['', (): false => false]]),
  ),
  operators: {
    '=': refusingOperator('=', () => skip('=')),
    '!': refusingOperator('!', () => discard('!')),
    zf: refusingOperator('zf', () => skip('zf')),
    zy: refusingOperator('zy'),
    'g@': refusingOperator('g@'),
  },
  actions: {
    ...refusing(SHARED),
    'r<C-k>{char}': DIGRAPH,
    Q: ['', (): Outcome => discard('Ex mode', (line) => /^vi/.test(line))],
    gQ: ['', (): Outcome => discard('Ex mode', (line) => /^vi/.test(line))],
    gh: ['', (): Outcome => discard('Select mode', () => false)],
    gH: ['', (): Outcome => discard('Select mode', () => false)],
    'g<C-h>': ['', (): Outcome => discard('Select mode', () => false)],
  },
  visualActions: {
    ...refusing(SHARED),
    'r<C-k>{char}': DIGRAPH,
    'r<C-v>': [
      '',
      (): Outcome => onceAnswered(typeLiteral(), () => unsupported('r<C-v> on a selection')),
    ],
  },
  insertActions: {
    ...refusing('<C-x>{char}'),
    '<C-k>{char}': DIGRAPH,
  },
})
