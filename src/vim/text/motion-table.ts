// The keys of the motions and text objects.
import { bracketObject } from './bracket-object'
import { findAgain, findCharacter } from './find-character'
import * as mark from './mark-commands'
import * as move from './motions'
import { paragraphObject } from './paragraph-object'
import { quoteObject } from './quote-object'
import type { TextObject } from './region'
import * as screen from './screen'
import * as find from './search'
import { sentence, sentenceObject } from './sentences'
import { withAliases, type Table } from './table'
import { tagObject } from './tag-object'
import { wordObject } from './word-object'

const MOTION_KEYS: Table<move.Motion> = {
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
  '<C-End>': ['', move.jump(move.lastLineEnd)],
  'f{char}': ['To a character', findCharacter(true, false)],
  'F{char}': ['Back to a character', findCharacter(false, false)],
  't{char}': ['Till a character', findCharacter(true, true)],
  'T{char}': ['Back till a character', findCharacter(false, true)],
  ';': ['Find again', findAgain(false)],
  ',': ['Find again, reversed', findAgain(true)],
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
  '<C-Left>': 'B',
  '<C-Right>': 'W',
  '<C-Home>': 'gg',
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
const OBJECT_KEYS: Table<TextObject> = {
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
    Object.entries(OBJECT_KEYS).map(
      ([name, [description, object]]): [string, Table<move.Motion>[string]] => [
        key + name,
        [
          description && `${word} ${description}`,
          (buffer, command): move.MotionType | false => object(buffer, command, key === 'a'),
        ],
      ],
    ),
  )

export const MOTIONS = withAliases(MOTION_KEYS, MOTION_ALIASES)

export const INSERT_MOTIONS: Table<move.Motion> = Object.fromEntries(
  Object.entries(MOTIONS).filter(([name]) => name in ARROWS),
)

export const OBJECTS = { ...objectsWith('i', 'Inner'), ...objectsWith('a', 'Around') }
