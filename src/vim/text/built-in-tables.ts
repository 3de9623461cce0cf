// The keys of the operators and actions, and the tables of all built-in commands.
import { replaceByCode, replaceCharacters, replaceFromLine } from './replace-character'
import type { Definition, Outcome } from '../grammar/editing'
import { STEP_BACK } from '../grammar/insertion'
import * as act from './actions'
import { complete } from './completion'
import { format } from './format'
import { increment, incrementSelection } from './increment'
import * as keys from './insert-keys'
import * as typing from './insert-mode'
import { joinLines, joinSelection } from './join'
import { lowerCase, rot13, swapCase, upperCase } from './letter-case'
import * as mark from './mark-commands'
import { INSERT_MOTIONS, MOTIONS, OBJECTS } from './motion-table'
import * as op from './operators'
import { put, putOverSelection } from './put'
import * as screen from './screen'
import { reselect, swapCorners, swapEnds } from './selection'
import { withAliases, type Table, type Tables } from './table'
import { redo, undo, undoLine } from './undo'

const PUTS: Definition = { readsRegister: true, repeatable: true }
const CHANGES: Definition = { repeatable: true }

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
    gv: ['Select again', reselect],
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
  'r{char}': ['Replace a character', replaceCharacters, CHANGES],
  'r<C-v>': ['', replaceByCode, CHANGES],
  'r<C-e>': ['', replaceFromLine(1), CHANGES],
  'r<C-y>': ['', replaceFromLine(-1), CHANGES],
  R: ['Type over', (): 'replace' => 'replace', CHANGES],
  J: ['Join lines', (buffer, { count = 2 }): boolean => joinLines(buffer, count)],
  gJ: ['Join without a space', (buffer, { count = 2 }): boolean => joinLines(buffer, count, true)],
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
  'r<C-q>': 'r<C-v>',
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
  J: ['Join the lines', joinSelection(false)],
  gJ: ['Join without spaces', joinSelection(true)],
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
  '<C-r>{char}': ['', keys.typeRegister, PUTS],
  '<C-r><C-r>{char}': ['', keys.typeRegisterLiterally, PUTS],
  '<C-r><C-o>{char}': ['', keys.putRegister, PUTS],
  '<C-a>': ['', (buffer, { mode }): Outcome => keys.typeRegister(buffer, { mode, character: '.' })],
  '<C-n>': ['', complete(1)],
  '<C-p>': ['', complete(-1)],
  '<C-e>': ['', keys.copyFromLine(1)],
  '<C-y>': ['', keys.copyFromLine(-1)],
  '<C-v>': ['', (): Outcome => keys.typeLiteral()],
  '<C-g>u': ['', (buffer): void => buffer.history.close()],
  [STEP_BACK]: ['', typing.stepBack],
  // The executor does the work of these two.
  '<C-g>U': ['', (): void => {}],
  '<C-o>': ['', (): void => {}],
}

export const createTables = (): Tables => ({
  motions: MOTIONS,
  objects: OBJECTS,
  operators: OPERATORS,
  actions: withAliases(ACTIONS, ACTION_ALIASES),
  visualOperators: VISUAL_OPERATORS,
  visualActions: {
    ...SHARED_ACTIONS,
    o: ['Go to the other end', swapEnds],
    O: ['', swapCorners],
  },
  insertMotions: INSERT_MOTIONS,
  insertActions: withAliases(INSERT_ACTIONS, {
    '<C-r><C-p>{char}': '<C-r><C-o>{char}',
    '<C-i>': '<Tab>',
    '<C-m>': '<C-j>',
    '<C-q>': '<C-v>',
  }),
})
