import type { VimCommand } from '../grammar/commands'
import * as act from './actions'
import { blockObject } from './block-object'
import { lowerCase, swapCase, upperCase } from './letter-case'
import * as move from './motions'
import { change, remove, rewrite, shift, yank, type Operator } from './operators'
import { paragraphObject } from './paragraph-object'
import { quoteObject } from './quote-object'
import { joinSelection, onLines, putOverSelection, replaceSelection } from './selection-operators'
import type { TextObject } from './text-object'
import { wordObject } from './word-object'

/** Commands by their notation, each with a description and what it does. */
export type Table<Work> = Readonly<Record<string, readonly [string, Work]>>

export const MOTIONS: Table<move.Motion> = {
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
  gg: ['First line', move.firstLine],
  G: ['Last line', move.lastLine],
  'f{char}': ['To a character', move.find(true, false)],
  'F{char}': ['Back to a character', move.find(false, false)],
  't{char}': ['Till a character', move.find(true, true)],
  'T{char}': ['Back till a character', move.find(false, true)],
  ';': ['Find again', move.findAgain(false)],
  ',': ['Find again, reversed', move.findAgain(true)],
  '%': ['Matching bracket', move.partner],
  '{': ['Previous paragraph', move.paragraph(-1)],
  '}': ['Next paragraph', move.paragraph(1)],
  '+': ['Next line', move.nextLine],
  '-': ['Previous line', move.previousLine],
  // Keys that the browser would otherwise act on. With no description, they stay out of hints.
  '<Left>': ['', move.left],
  '<Down>': ['', move.down],
  '<Up>': ['', move.up],
  '<Right>': ['', move.right],
  '<Home>': ['', move.lineStart],
  '<End>': ['', move.lineEnd],
  '<CR>': ['', move.nextLine],
  '<Space>': ['', move.across(true)],
  '<BS>': ['', move.across(false)],
}

/** Each comes with `i` and with `a`. */
export const OBJECTS: Table<TextObject> = {
  w: ['word', wordObject(false)],
  W: ['WORD', wordObject(true)],
  p: ['paragraph', paragraphObject],
  '(': ['parentheses', blockObject('(')],
  ')': ['', blockObject('(')],
  b: ['', blockObject('(')],
  '[': ['brackets', blockObject('[')],
  ']': ['', blockObject('[')],
  '{': ['braces', blockObject('{')],
  '}': ['', blockObject('{')],
  B: ['', blockObject('{')],
  '"': ['double quotes', quoteObject('"')],
  "'": ['single quotes', quoteObject("'")],
  '`': ['backticks', quoteObject('`')],
}

export const OPERATORS: Table<Operator> = {
  d: ['Delete', remove],
  c: ['Change', change],
  y: ['Yank', yank],
  '>': ['Indent', shift(1)],
  '<': ['Outdent', shift(-1)],
  gu: ['Lower case', rewrite(lowerCase)],
  gU: ['Upper case', rewrite(upperCase)],
  'g~': ['Swap case', rewrite(swapCase)],
}

/** An action is a function, or the longer command that it is short for. */
export const ACTIONS: Table<act.Action | Partial<VimCommand>> = {
  x: ['Delete a character', { operator: 'd', motion: 'l' }],
  '<Del>': ['', { operator: 'd', motion: 'l' }],
  X: ['Delete the character before', { operator: 'd', motion: 'h' }],
  D: ['Delete to the end of the line', { operator: 'd', motion: '$' }],
  C: ['Change to the end of the line', { operator: 'c', motion: '$' }],
  s: ['Change a character', { operator: 'c', motion: 'l' }],
  S: ['Change the line', { operator: 'c', wholeLines: true }],
  Y: ['Yank the line', { operator: 'y', wholeLines: true }],
  'r{char}': ['Replace a character', act.replaceCharacters],
  J: ['Join lines', (buffer, { count = 2 }): boolean => act.joinLines(buffer, count)],
  '~': ['Swap case', act.swapCharacters],
  p: ['Put after', act.put(true)],
  P: ['Put before', act.put(false)],
  u: ['Undo', act.undo],
  '<C-r>': ['Redo', act.redo],
  i: ['Insert', act.insert],
  a: ['Append', act.append],
  I: ['Insert at the start of the line', act.insertAtStart],
  A: ['Append to the line', act.appendAtEnd],
  o: ['Open a line below', act.openLine(true)],
  O: ['Open a line above', act.openLine(false)],
}

/** Operators that only a selection has. */
export const VISUAL_OPERATORS: Table<Operator> = {
  u: ['Lower case', rewrite(lowerCase)],
  U: ['Upper case', rewrite(upperCase)],
  '~': ['Swap case', rewrite(swapCase)],
  x: ['Delete', remove],
  '<Del>': ['', remove],
  s: ['Change', change],
  D: ['Delete the lines', onLines(remove)],
  X: ['', onLines(remove)],
  C: ['Change the lines', onLines(change)],
  S: ['', onLines(change)],
  Y: ['Yank the lines', onLines(yank)],
  J: ['Join the lines', joinSelection],
  'r{char}': ['Replace each character', replaceSelection],
  p: ['Put in its place', putOverSelection(true)],
  P: ['', putOverSelection(false)],
}
