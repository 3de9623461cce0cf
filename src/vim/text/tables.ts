import type { Command, Definition, Outcome } from '../grammar/editing'
import { STEP_BACK } from '../grammar/insertion'
import * as act from './actions'
import { bracketObject } from './bracket-object'
import { complete } from './completion'
import { format } from './format'
import { increment, incrementSelection } from './increment'
import * as typing from './insert-mode'
import { lowerCase, rot13, swapCase, upperCase } from './letter-case'
import * as mark from './mark-commands'
import * as move from './motions'
import * as op from './operators'
import { paragraphObject } from './paragraph-object'
import { put, putOverSelection } from './put'
import { quoteObject } from './quote-object'
import type { TextObject } from './region'
import * as screen from './screen'
import * as find from './search'
import { sentence, sentenceObject } from './sentences'
import { tagObject } from './tag-object'
import { redo, undo, undoLine } from './undo'
import { wordObject } from './word-object'

/** Commands by their notation. One with an empty description stays out of the hints. */
export type Table<Work> = Readonly<
  Record<string, readonly [description: string, Work, Definition?]>
>

/** All the commands of one Vim. */
export interface Tables {
  readonly motions: Table<move.Motion>
  /** By their full names, such as `iw`. */
  readonly objects: Table<move.Motion>
  readonly operators: Table<op.Operator>
  /** An action is a function, or the longer command that it is short for. */
  readonly actions: Table<act.Action | Partial<Command>>
  /** Operators that only a selection has. */
  readonly visualOperators: Table<op.Operator>
  /** Actions that leave the selection on. */
  readonly visualActions: Table<act.Action>
  readonly insertMotions: Table<move.Motion>
  readonly insertActions: Table<act.Action>
}

/** Adds other keys for some commands of a table. */
function withAliases<Work>(
  table: Table<Work>,
  aliases: Readonly<Record<string, string>>,
): Table<Work> {
  const added = Object.entries(aliases).flatMap(
    ([alias, name]): [string, Table<Work>[string]][] => {
      const entry = table[name]
      return entry ? [[alias, ['', entry[1], entry[2]]]] : []
    },
  )
  return { ...table, ...Object.fromEntries(added) }
}

const PUTS: Definition = { readsRegister: true, repeatable: true }
const CHANGES: Definition = { repeatable: true }

const MOTIONS: Table<move.Motion> = {
  h: ['Left', move.left],
  j: ['Down', move.down],
  k: ['Up', move.up],
  l: ['Right', move.right],
  w: ['Next word', move.wordForward('start', false)],
  W: ['Next WORD', move.wordForward('start', true)],
  e: ['End of word', move.wordForward('end', false)],
  E: ['End of WORD', move.wordForward('end', true)],
  b: ['Previous word', move.wordBack('start', false)],
  B: ['Previous WORD', move.wordBack('start', true)],
  ge: ['End of previous word', move.wordBack('end', false)],
  gE: ['End of previous WORD', move.wordBack('end', true)],
  0: ['Start of line', move.lineStart],
  '^': ['First non-blank', move.firstNonBlank],
  $: ['End of line', move.lineEnd],
  gg: ['First line', move.jump(move.firstLine)],
  G: ['Last line', move.jump(move.lastLine)],
  'f{char}': ['To a character', move.find(true, false)],
  'F{char}': ['Back to a character', move.find(false, false)],
  't{char}': ['Till a character', move.find(true, true)],
  'T{char}': ['Back till a character', move.find(false, true)],
  ';': ['Find again', move.findAgain(false)],
  ',': ['Find again, reversed', move.findAgain(true)],
  '%': ['Matching bracket', move.jump(move.partner)],
  '{': ['Previous paragraph', move.jump(move.paragraph(-1))],
  '}': ['Next paragraph', move.jump(move.paragraph(1))],
  '+': ['Next line', move.nextLine],
  '-': ['Previous line', move.previousLine],
  _: ['This line', move.currentLine],
  g_: ['Last non-blank', move.lastNonBlank],
  '|': ['To a column', move.toColumn],
  '(': ['Previous sentence', move.jump(sentence(-1))],
  ')': ['Next sentence', move.jump(sentence(1))],
  '[(': ['Enclosing (', move.jump(move.unmatched('(', -1))],
  '])': ['Enclosing )', move.jump(move.unmatched(')', 1))],
  '[{': ['Enclosing {', move.jump(move.unmatched('{', -1))],
  ']}': ['Enclosing }', move.jump(move.unmatched('}', 1))],
  '[[': ['Previous section', move.jump(move.section('{', -1))],
  ']]': ['Next section', move.jump(move.section('{', 1))],
  '[]': ['', move.jump(move.section('}', -1))],
  '][': ['', move.jump(move.section('}', 1))],
  '/': ['Search', find.search(true)],
  '?': ['Search back', find.search(false)],
  n: ['Next match', find.searchAgain(false)],
  N: ['Previous match', find.searchAgain(true)],
  '*': ['Search for this word', find.searchWord(true, true)],
  '#': ['Search back for this word', find.searchWord(false, true)],
  'g*': ['Search for this text', find.searchWord(true, false)],
  'g#': ['Search back for this text', find.searchWord(false, false)],
  gn: ['Select the next match', find.matchObject(true)],
  gN: ['Select the previous match', find.matchObject(false)],
  gd: ['First use of this word', find.firstUseOfWord],
  gD: ['', find.firstUseOfWord],
  "'{char}": ["To a mark's line", mark.toMark(true, true)],
  '`{char}': ['To a mark', mark.toMark(false, true)],
  "g'{char}": ['', mark.toMark(true, false)],
  'g`{char}': ['', mark.toMark(false, false)],
  "]'": ['', mark.toNextMark(1, true)],
  "['": ['', mark.toNextMark(-1, true)],
  ']`': ['Next mark', mark.toNextMark(1, false)],
  '[`': ['Previous mark', mark.toNextMark(-1, false)],
  gj: ['Down a display line', screen.byRows(1)],
  gk: ['Up a display line', screen.byRows(-1)],
  g0: ['Start of display line', screen.inRow('start')],
  'g^': ['', screen.inRow('text')],
  gm: ['', screen.inRow('middle')],
  g$: ['End of display line', screen.inRow('end')],
  gM: ['', move.lineMiddle],
  H: ['Top of the screen', move.jump(screen.onScreen('top'))],
  M: ['Middle of the screen', move.jump(screen.onScreen('middle'))],
  L: ['Bottom of the screen', move.jump(screen.onScreen('bottom'))],
  '<Space>': ['', move.across(true)],
  '<BS>': ['', move.across(false)],
}

const ARROWS = {
  '<Left>': 'h',
  '<Down>': 'j',
  '<Up>': 'k',
  '<Right>': 'l',
  '<Home>': '0',
  '<End>': '$',
}

const MOTION_ALIASES = {
  ...ARROWS,
  '<CR>': '+',
  '<C-m>': '+',
  '<C-h>': '<BS>',
  '<C-j>': 'j',
  '<C-n>': 'j',
  '<C-p>': 'k',
  'g<Down>': 'gj',
  'g<Up>': 'gk',
  'g<Home>': 'g0',
  'g<End>': 'g$',
}

/** Each comes with `i` and with `a`. */
const OBJECTS: Table<TextObject> = {
  w: ['word', wordObject(false)],
  W: ['WORD', wordObject(true)],
  p: ['paragraph', paragraphObject],
  '(': ['parentheses', bracketObject('(')],
  ')': ['', bracketObject('(')],
  b: ['', bracketObject('(')],
  '[': ['brackets', bracketObject('[')],
  ']': ['', bracketObject('[')],
  '{': ['braces', bracketObject('{')],
  '}': ['', bracketObject('{')],
  B: ['', bracketObject('{')],
  '<': ['angle brackets', bracketObject('<')],
  '>': ['', bracketObject('<')],
  s: ['sentence', sentenceObject],
  t: ['tag', tagObject],
  '"': ['double quotes', quoteObject('"')],
  "'": ['single quotes', quoteObject("'")],
  '`': ['backticks', quoteObject('`')],
}

const objectsWith = (key: 'i' | 'a', word: string): Table<move.Motion> =>
  Object.fromEntries(
    Object.entries(OBJECTS).map(
      ([name, [description, object]]): [string, Table<move.Motion>[string]] => [
        key + name,
        [
          description && `${word} ${description}`,
          (buffer, command): move.MotionType | false => object(buffer, command, key === 'a'),
        ],
      ],
    ),
  )

const OPERATORS: Table<op.Operator> = {
  d: ['Delete', op.remove],
  c: ['Change', op.change],
  y: ['Yank', op.yank],
  '>': ['Indent', op.shift(1)],
  '<': ['Outdent', op.shift(-1)],
  gu: ['Lower case', op.rewrite(lowerCase)],
  gU: ['Upper case', op.rewrite(upperCase)],
  'g~': ['Swap case', op.rewrite(swapCase)],
  'g?': ['', op.rewrite(rot13)],
  gq: ['Format', format(false)],
  gw: ['Format, and stay', format(true)],
}

/** Actions that are the same in normal mode and the visual modes. */
const SHARED_ACTIONS: Table<act.Action> = withAliases(
  {
    'm{char}': ['Set a mark', mark.setMark],
    gv: ['Select again', act.reselect],
    '<C-d>': ['Half a page down', screen.scrollHalfPage(1)],
    '<C-u>': ['Half a page up', screen.scrollHalfPage(-1)],
    '<C-f>': ['A page down', screen.scrollPage(1)],
    '<C-b>': ['A page up', screen.scrollPage(-1)],
    '<C-e>': ['Scroll down', screen.scrollRows(1)],
    '<C-y>': ['Scroll up', screen.scrollRows(-1)],
    zt: ['This line to the top', screen.scrollCursorTo(0, false)],
    zz: ['This line to the middle', screen.scrollCursorTo(0.5, false)],
    zb: ['This line to the bottom', screen.scrollCursorTo(1, false)],
    'z<CR>': ['', screen.scrollCursorTo(0, true)],
    'z.': ['', screen.scrollCursorTo(0.5, true)],
    'z-': ['', screen.scrollCursorTo(1, true)],
    'g;': ['Older change', mark.throughChanges(-1)],
    'g,': ['Newer change', mark.throughChanges(1)],
    ga: ['Show the character code', act.showCharacter],
  },
  { '<PageDown>': '<C-f>', '<PageUp>': '<C-b>' },
)

const ACTIONS: Tables['actions'] = {
  ...SHARED_ACTIONS,
  x: ['Delete a character', { operator: 'd', motion: 'l' }],
  X: ['Delete the character before', { operator: 'd', motion: 'h' }],
  D: ['Delete to the end of the line', { operator: 'd', motion: '$' }],
  C: ['Change to the end of the line', { operator: 'c', motion: '$' }],
  s: ['Change a character', { operator: 'c', motion: 'l' }],
  S: ['Change the line', { operator: 'c', wholeLines: true }],
  Y: ['Yank the line', { operator: 'y', wholeLines: true }],
  'r{char}': ['Replace a character', act.replaceCharacters, CHANGES],
  R: ['Type over', (): 'replace' => 'replace', CHANGES],
  J: ['Join lines', (buffer, { count = 2 }): boolean => act.joinLines(buffer, count)],
  gJ: [
    'Join without a space',
    (buffer, { count = 2 }): boolean => act.joinLines(buffer, count, true),
  ],
  '~': ['Swap case', act.swapCharacters],
  '<C-a>': ['Add to the number', increment(1)],
  '<C-x>': ['Subtract from the number', increment(-1)],
  p: ['Put after', put(true), PUTS],
  P: ['Put before', put(false), PUTS],
  gp: ['Put after, and go past it', put(true, 'cursor-after'), PUTS],
  gP: ['', put(false, 'cursor-after'), PUTS],
  ']p': ['Put after, at this indent', put(true, 'reindent'), PUTS],
  '[p': ['Put before, at this indent', put(false, 'reindent'), PUTS],
  u: ['Undo', undo],
  U: ['Undo the line', undoLine],
  '<C-r>': ['Redo', redo],
  i: ['Insert', act.insert, CHANGES],
  a: ['Append', act.append],
  I: ['Insert at the start of the line', act.insertAtStart],
  gI: ['Insert in column 1', act.insertAtColumnOne],
  gi: ['Insert where you left off', act.insertWhereLeft, CHANGES],
  A: ['Append to the line', act.appendAtEnd],
  o: ['Open a line below', act.openLine(true)],
  O: ['Open a line above', act.openLine(false)],
  '<C-o>': ['Older jump', mark.throughJumps(-1)],
  '<C-i>': ['Newer jump', mark.throughJumps(1)],
  '<C-g>': ['Show the position', act.showPosition],
}

const ACTION_ALIASES = {
  '<Del>': 'x',
  '<Insert>': 'i',
  '<Tab>': '<C-i>',
  gR: 'R',
  'gr{char}': 'r{char}',
  '[P': '[p',
  ']P': '[p',
  'g-': 'u',
  'g+': '<C-r>',
}

const VISUAL_OPERATORS: Table<op.Operator> = {
  u: ['Lower case', op.rewrite(lowerCase)],
  U: ['Upper case', op.rewrite(upperCase)],
  '~': ['Swap case', op.rewrite(swapCase)],
  x: ['Delete', op.remove],
  '<Del>': ['', op.remove],
  s: ['Change', op.change],
  D: ['Delete the lines', op.onLinesOrBlock(op.remove, true)],
  X: ['', op.onLinesOrBlock(op.remove, false)],
  C: ['Change the lines', op.onLinesOrBlock(op.change, true)],
  S: ['', op.onLines(op.change)],
  R: ['', op.onLines(op.change)],
  Y: ['Yank the lines', op.onLinesOrBlock(op.yank, false)],
  I: ['Insert before', op.insertAtSelection(false)],
  A: ['Append', op.insertAtSelection(true)],
  J: ['Join the lines', act.joinSelection(false)],
  gJ: ['Join without spaces', act.joinSelection(true)],
  'r{char}': ['Replace each character', op.replaceSelection],
  p: ['Put in its place', putOverSelection(true), PUTS],
  P: ['', putOverSelection(false), PUTS],
  gp: ['', putOverSelection(true, true), PUTS],
  gP: ['', putOverSelection(false, true), PUTS],
  '<C-a>': ['Add to the numbers', incrementSelection(1, false)],
  '<C-x>': ['Subtract from the numbers', incrementSelection(-1, false)],
  'g<C-a>': ['Count up', incrementSelection(1, true), CHANGES],
  'g<C-x>': ['Count down', incrementSelection(-1, true), CHANGES],
}

const INSERT_ACTIONS: Table<act.Action> = {
  '<Del>': ['', typing.deleteCharacter],
  '<C-h>': ['', typing.deleteCharacterBefore],
  '<C-w>': ['', typing.deleteWordBefore],
  '<C-u>': ['', typing.deleteLineBefore],
  '<C-t>': ['', typing.changeIndent(1)],
  '<C-d>': ['', typing.changeIndent(-1)],
  '<Tab>': ['', typing.typeTab],
  '<C-j>': ['', (): Outcome => ({ type: 'text', text: '\n' })],
  '<C-r>{char}': [
    '',
    (buffer, { character }): Outcome => typing.typeRegister(buffer, character),
    PUTS,
  ],
  '<C-a>': ['', (buffer): Outcome => typing.typeRegister(buffer, '.')],
  '<C-n>': ['', complete(1)],
  '<C-p>': ['', complete(-1)],
  '<C-e>': ['', typing.copyFromLine(1)],
  '<C-y>': ['', typing.copyFromLine(-1)],
  '<C-v>': ['', (): Outcome => typing.typeLiteral()],
  '<C-g>u': ['', (buffer): void => buffer.history.close()],
  '<C-g>U': ['', (): void => {}],
  [STEP_BACK]: ['', typing.stepBack],
  // The grammar does the work of this one.
  '<C-o>': ['', (): void => {}],
}

export const createTables = (): Tables => ({
  motions: withAliases(MOTIONS, MOTION_ALIASES),
  objects: { ...objectsWith('i', 'Inner'), ...objectsWith('a', 'Around') },
  operators: OPERATORS,
  actions: withAliases(ACTIONS, ACTION_ALIASES),
  visualOperators: VISUAL_OPERATORS,
  visualActions: {
    ...SHARED_ACTIONS,
    o: ['Go to the other end', act.swapEnds],
    O: ['', act.swapCorners],
  },
  insertMotions: Object.fromEntries(
    Object.entries(withAliases(MOTIONS, ARROWS)).filter(([name]) => name in ARROWS),
  ),
  insertActions: withAliases(INSERT_ACTIONS, {
    '<C-i>': '<Tab>',
    '<C-m>': '<C-j>',
    '<C-q>': '<C-v>',
  }),
})
