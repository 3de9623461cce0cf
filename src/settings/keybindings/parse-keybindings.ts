import { MAX_PROBLEMS, MAX_SUGGESTIONS } from '../limits'
import { decodeFile, type TextOrBytes } from './decode-file'
import { readKey } from './key-spelling'
import { parseEntry } from './parse-entry'
import { readRule, type KeybindingRule } from './read-rule'
import { splitEntries, type Fault, type Span } from './split-entries'

/** Something wrong at one place in a keybindings file. */
export interface KeybindingProblem {
  /** Counted from 1. */
  readonly line: number
  /** Counted from 1. */
  readonly column: number
  /** What is wrong. It can quote the file, so show it as text. */
  readonly cause: string
  /** The line, column and cause in one sentence. */
  readonly message: string
}

/** What a keybindings file holds, in the order written. */
export interface Keybindings {
  /** One for each usable entry. */
  readonly rules: KeybindingRule[]
  readonly problems: KeybindingProblem[]
}

/** How to read a keybindings file. */
export interface KeybindingsOptions {
  /** The encoding of bytes that are neither UTF-8 nor UTF-16. By default `'windows-1252'`. */
  readonly codePage?: string | undefined
}

/**
 * Reads VS Code's `keybindings.json`. A bad entry becomes a problem, and the rest still load.
 * Among the first 100 problems, an unknown key also gets the nearest valid name.
 * @throws {KeybindingsError} if the file is over 10 MB or nested deeper than 100.
 */
export function parseKeybindings(file: TextOrBytes, options?: KeybindingsOptions): Keybindings {
  const text = decodeFile(file, options?.codePage)
  const rules: KeybindingRule[] = []
  const faults: Fault[] = []
  for (const piece of splitEntries(text)) {
    const read = 'cause' in piece ? piece : readEntry(text, piece, faults.length < MAX_SUGGESTIONS)
    if (!('cause' in read)) rules.push(read)
    else if (faults.push(read) > MAX_PROBLEMS) {
      const cause = `there are over ${MAX_PROBLEMS} problems, so the file is read no further`
      faults[MAX_PROBLEMS] = { offset: read.offset, cause }
      break
    }
  }
  return { rules, problems: locate(faults, text) }
}

function readEntry(text: string, span: Span, suggest: boolean): KeybindingRule | Fault {
  const entry = parseEntry(text, span)
  if ('cause' in entry) return entry
  const rule = readRule(entry.fields, (key) => readKey(key, suggest))
  return 'cause' in rule
    ? { offset: entry.offsets.get(rule.field) ?? span.start, cause: rule.cause }
    : rule
}

function locate(faults: Fault[], text: string): KeybindingProblem[] {
  let line = 1
  let lineStart = 0
  let at = 0
  return faults
    .sort((a, b) => a.offset - b.offset)
    .map(({ offset, cause }) => {
      for (; at < offset; at++) {
        if (text[at] !== '\n' && (text[at] !== '\r' || text[at + 1] === '\n')) continue
        line++
        lineStart = at + 1
      }
      const column = offset - lineStart + 1
      return { line, column, cause, message: `Line ${line}, column ${column}: ${cause}` }
    })
}
