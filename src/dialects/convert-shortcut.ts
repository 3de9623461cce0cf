import { MAX_LENGTH, modifierBit, normalizeInBulk } from '../keymap/plugin-host'
import { ShortcutError } from '../index'
import { readCodeMirror } from './codemirror'
import { readEmacs } from './emacs'
import type { Alternatives, Key } from './key'
import { readGithub, readHotkeysJs, readKeystrokes, readReactHotkeysHook } from './libraries'
import { fail, trim, type Piece } from './piece'
import { readVim } from './vim'
import { readVsCode } from './vscode'

/** The libraries and editors whose shortcuts `convertShortcut` reads. */
export type Dialect =
  | 'hotkeys-js'
  | 'github'
  | 'react-hotkeys-hook'
  | 'keystrokes'
  | 'codemirror'
  | 'vscode'
  | 'vim'
  | 'emacs'

/** Options of `convertShortcut`. */
export interface ConvertOptions {
  /** With `false`, an error has no `suggestion`, which is slow to find for thousands of keys. */
  readonly suggest?: boolean | undefined
}

const READERS: Readonly<Record<Dialect, (source: Piece) => Alternatives>> = {
  'hotkeys-js': readHotkeysJs,
  github: readGithub,
  'react-hotkeys-hook': readReactHotkeysHook,
  keystrokes: readKeystrokes,
  codemirror: readCodeMirror,
  vscode: readVsCode,
  vim: readVim,
  emacs: readEmacs,
}

/**
 * A shortcut of another library or editor, as canonical alternatives that `bind` takes.
 * @example
 * convertShortcut('<C-w>H', 'vim') // ['Control+w Shift+h']
 * @throws {ShortcutError} if the text is no shortcut in that dialect, or has no counterpart here.
 */
export function convertShortcut(
  text: string,
  dialect: Dialect,
  options?: ConvertOptions,
): string[] {
  if (!Object.hasOwn(READERS, dialect))
    throw new TypeError(
      `Unknown dialect "${String(dialect)}". Use one of: ${Object.keys(READERS).join(', ')}.`,
    )
  if (typeof text !== 'string') throw new ShortcutError('', 0, 'expected a string')
  if (text.length > MAX_LENGTH)
    throw new ShortcutError(text, MAX_LENGTH, `longer than ${MAX_LENGTH} characters`)
  // Libraries that compare with `event.key` call the space bar " ".
  if (text === ' ') return ['Space']
  const whole = { whole: text, at: 0, text, suggest: options?.suggest ?? true }
  if (!text.trim()) fail(whole, 'no key')
  // In Vim every character is a key, spaces too.
  const source = dialect === 'vim' ? whole : trim(whole)
  return [...new Set(READERS[dialect](source).map(canonical))]
}

function canonical(steps: readonly (readonly Key[])[]): string {
  const texts = steps.map((keys, i) => {
    const before = steps[i - 1]
    if (before?.every(isModifier) && !keys.every(isModifier))
      fail(before[0]!.piece, 'a lone modifier can only be followed by another')
    // "Shift-A" says Shift twice.
    const once = keys.filter(
      (key, at) => !isModifier(key) || keys.findIndex(({ name }) => name === key.name) === at,
    )
    return normalizeAt(keys.at(-1)!.piece, once.map(({ name }) => name).join('+'))
  })
  const text = texts.join(' ')
  if (text.length > MAX_LENGTH)
    fail(steps[0]![0]!.piece, `longer than ${MAX_LENGTH} characters once converted`)
  return text
}

const isModifier = ({ name }: Key): boolean => modifierBit(name) > 0

function normalizeAt(piece: Piece, step: string): string {
  try {
    return normalizeInBulk(step)
  } catch (error) {
    if (!(error instanceof ShortcutError)) throw error
    return fail(piece, error.reason)
  }
}
