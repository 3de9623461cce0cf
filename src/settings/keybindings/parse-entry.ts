import { printParseErrorCode, visit } from 'jsonc-parser'
import type { Fault, Span } from './split-entries'

/** The fields of an entry, and where the value of each starts. */
export interface Entry {
  readonly fields: Readonly<Record<string, unknown>>
  readonly offsets: ReadonlyMap<string, number>
}

const CAUSES: Readonly<Record<string, string>> = {
  InvalidSymbol: 'unexpected text; names and strings need straight double quotes',
  PropertyNameExpected: 'expected a name in double quotes',
  ValueExpected: 'expected a value',
  ColonExpected: 'expected ":"',
  CommaExpected: 'expected ","',
  CloseBraceExpected: 'the closing "}" is missing',
  CloseBracketExpected: 'the closing "]" is missing',
  UnexpectedEndOfComment: 'the comment is never closed',
  UnexpectedEndOfString: 'the string is never closed',
  UnexpectedEndOfNumber: 'the number is incomplete',
  InvalidUnicode: 'expected four hexadecimal digits after "\\u"',
  InvalidEscapeCharacter: 'a backslash in a string must be doubled',
}

/** Parses one object of JSON with comments. It stops at the first fault, and guesses nothing. */
export function parseEntry(file: string, { start, end }: Span): Entry | Fault {
  const text = file.slice(start, end)
  const offsets = new Map<string, number>()
  const fields = {}
  const open: object[] = []
  let name = ''
  let fault: Fault | undefined

  function add(value: unknown, offset: number): void {
    const parent = open.at(-1)
    if (parent === fields) offsets.set(name, start + offset)
    if (Array.isArray(parent)) parent.push(value)
    else if (parent && !(name in parent)) (parent as Record<string, unknown>)[name] = value
    // Far slower, but assigning `__proto__` would set the prototype.
    else if (parent)
      Object.defineProperty(parent, name, {
        value,
        enumerable: true,
        writable: true,
        configurable: true,
      })
  }

  function begin(container: object, offset: number): void {
    add(container, offset)
    open.push(container)
  }

  try {
    visit(
      text,
      {
        onObjectBegin: (offset) => begin(open.length ? {} : fields, offset),
        onArrayBegin: (offset) => begin([], offset),
        onObjectEnd: () => void open.pop(),
        onArrayEnd: () => void open.pop(),
        onObjectProperty: (property) => void (name = property),
        onLiteralValue: add,
        onError(code, offset, length) {
          const error = printParseErrorCode(code)
          const isSpace = error === 'InvalidSymbol' && !text.slice(offset, offset + length).trim()
          // As in VS Code, a string may hold a raw tab.
          if (isSpace || error === 'InvalidCharacter') return
          const cause = CAUSES[offset < text.length ? error : 'CloseBraceExpected']
          fault = { offset: start + offset, cause: cause ?? 'this is not valid JSON' }
          throw fault
        },
      },
      { allowTrailingComma: true },
    )
  } catch (error) {
    if (!fault) throw error
  }
  return fault ?? { fields, offsets }
}
