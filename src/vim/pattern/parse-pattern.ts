import { fail } from '../limits'
import { CLASSES, NAME_CLASSES, NAMED_CLASSES, type Anchor, type PatternNode } from './pattern-node'

export interface ParsedPattern {
  readonly root: PatternNode
  /** True after `\c`, false after `\C`. */
  readonly ignoresCase: boolean | undefined
  /** Whether a match can hold a line break. */
  readonly multiline: boolean
}

/** The signs that are special without a backslash, after `\v`, `\m`, `\M` and `\V`. */
const MAGIC: Readonly<Record<string, string>> = {
  v: '^$.*[~()|&+=?{@%<>',
  m: '^$.*[~',
  M: '^$',
  V: '',
}
const SIGNS = MAGIC.v as string
const ESCAPES: Readonly<Record<string, string>> = { t: '\t', e: '\x1b', r: '\r', b: '\b' }
const RADIXES: Readonly<Record<string, number>> = { d: 10, o: 8, x: 16, u: 16, U: 16 }
const CODE = /^(?:d\d+|o[0-7]{1,3}|x[\da-fA-F]{1,2}|u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8})/
const COLLECTION = /^\^?\]?(?:\[:\w+:\]|\\.|[^\]\\])*\]/s

const sourceOf = (character: string): string => `\\u{${character.codePointAt(0)?.toString(16)}}`
const literal = (character: string): PatternNode =>
  character === '\n' ? NEWLINE : { type: 'character', source: sourceOf(character) }
const anchor = (name: Anchor): PatternNode => ({ type: 'anchor', anchor: name })
const NEWLINE: PatternNode = { type: 'character', source: '\\n', newline: true }

function characterOfCode(code: string): string {
  const value = parseInt(code.slice(1), RADIXES[code.charAt(0)])
  return value <= 0x10ffff ? String.fromCodePoint(value) : fail(`No character has the code ${code}`)
}

/** Translates what stands between the brackets of `[a-z]`. */
function collection(body: string): { source: string; newline: boolean; exactCase: boolean } {
  const negated = body.startsWith('^')
  const parts: string[] =
    body.slice(+negated).match(/\[:\w+:\]|\\(?:d\d+|[xuU][\da-fA-F]+|[-\]^\\ntreb])|./gsu) ?? []
  const characterOf = (part: string): string => {
    if (part.length < 2 || part[0] !== '\\') return part
    const name = part.slice(1)
    return name.length > 1 ? characterOfCode(name) : name === 'n' ? '\n' : (ESCAPES[name] ?? name)
  }
  let source = ''
  for (let index = 0; index < parts.length; index++) {
    const [part = '', dash, last] = parts.slice(index, index + 3)
    if (part.startsWith('[:'))
      source += NAMED_CLASSES[part.slice(2, -2)] ?? fail(`Unknown class ${part}`)
    else if (dash === '-' && last) {
      const [low, high] = [characterOf(part), characterOf(last)]
      if ((low.codePointAt(0) ?? 0) > (high.codePointAt(0) ?? 0))
        fail(`The range ${low}-${high} is reversed`)
      source += `${sourceOf(low)}-${sourceOf(high)}`
      index += 2
    } else source += sourceOf(characterOf(part))
  }
  return {
    source: `[${negated ? '^' : ''}${source}]`,
    newline: !negated && parts.includes('\\n'),
    exactCase: /\[:(?:upper|lower):\]/.test(body),
  }
}

/** Reads a pattern in Vim's syntax. `~` stands for `lastReplacement`. */
export function parsePattern(pattern: string, lastReplacement: string | undefined): ParsedPattern {
  let at = 0
  let level = 'm'
  let groups = 0
  let ignoresCase: boolean | undefined
  let multiline = false

  /** The next token. A special one has a backslash in front, however the pattern spells it. */
  function peek(): { token: string; length: number } {
    for (let flag; (flag = /^\\([vmMVcC])/.exec(pattern.slice(at, at + 2))?.[1]); at += 2) {
      if (flag === 'c' || flag === 'C') ignoresCase ||= flag === 'c'
      else level = flag
    }
    const [first = '', second = ''] = pattern.slice(at, at + 3)
    const isMagic = (sign: string): boolean => MAGIC[level]?.includes(sign) ?? false
    if (first !== '\\' || !second)
      return { token: first && isMagic(first) ? `\\${first}` : first, length: first.length }
    const isSpecial = SIGNS.includes(second) ? !isMagic(second) : /\w/.test(second)
    return { token: isSpecial ? `\\${second}` : second, length: 1 + second.length }
  }

  function next(): string {
    const { token, length } = peek()
    at += length
    return token
  }

  const accept = (token: string): boolean => peek().token === token && !!next()

  /** Takes characters as they stand, such as the `2,3}` of `\{2,3}`. */
  function take(expected: RegExp): RegExpExecArray | undefined {
    const found = expected.exec(pattern.slice(at)) ?? undefined
    at += found?.[0].length ?? 0
    return found
  }

  function characterSet(token: string): PatternNode | undefined {
    const name = token.slice(1)
    const lower = name.toLowerCase()
    if (name === '.') return { type: 'character', source: '[^]' }
    if (name === '[') {
      const body = take(COLLECTION)?.[0].slice(0, -1)
      return body === undefined ? literal('[') : { type: 'character', ...collection(body) }
    }
    if (CLASSES[lower]) {
      const source = `[${name === lower ? '' : '^'}${CLASSES[lower]}]`
      return { type: 'character', source, exactCase: true }
    }
    const named = NAME_CLASSES[lower]
    return named
      ? { type: 'character', source: name === lower ? named : `(?!\\d)${named}` }
      : undefined
  }

  function groupBody(): PatternNode {
    const node = alternatives()
    return accept('\\)') ? node : fail('Unmatched ( in the pattern')
  }

  /** What follows `\%`. */
  function percentAtom(): PatternNode {
    const code = take(CODE)?.[0]
    if (code) return literal(characterOfCode(code))
    const optional = take(/^\[([^\]\\]+)\]/)?.[1]
    if (optional) {
      return [...optional].reduceRight<PatternNode>(
        (rest, character) => {
          const node: PatternNode = { type: 'sequence', nodes: [literal(character), rest] }
          return { type: 'repeat', node, min: 0, max: 1, lazy: false }
        },
        { type: 'sequence', nodes: [] },
      )
    }
    const sign = take(/^./s)?.[0] ?? ''
    if (sign === '(') return groupBody()
    if (sign === 'V') return anchor('selection')
    if (sign === '^' || sign === '$') return anchor(sign === '^' ? 'text-start' : 'text-end')
    return fail(`Not supported in a pattern: \\%${sign}`)
  }

  function atom(isFirst: boolean): PatternNode {
    const token = next()
    if (token.length < 2 || token[0] !== '\\') return literal(token)
    const name = token.slice(1)
    const isAlwaysAnchor = level === 'v' || level === 'V'
    switch (name) {
      case '^':
        return isFirst || isAlwaysAnchor ? anchor('line-start') : literal('^')
      case '$':
        return isAlwaysAnchor || /^(?:\\[|&)n])?$/.test(peek().token)
          ? anchor('line-end')
          : literal('$')
      case '<':
      case '>':
        return anchor(name === '<' ? 'word-start' : 'word-end')
      case '(': {
        const index = ++groups
        return { type: 'group', index, node: groupBody() }
      }
      case '%':
        return percentAtom()
      case 'n':
        return NEWLINE
      case '~':
        return {
          type: 'sequence',
          nodes: [...(lastReplacement ?? fail('No previous substitution'))].map(literal),
        }
      case 'z': {
        const which = take(/^[se]/)?.[0] ?? fail('\\z needs an s or an e')
        return { type: which === 's' ? 'match-start' : 'match-end' }
      }
      case '_': {
        const sign = take(/^./s)?.[0] ?? ''
        if (sign === '^' || sign === '$') return anchor(sign === '^' ? 'line-start' : 'line-end')
        const set = characterSet(`\\${sign}`)
        return set?.type === 'character'
          ? { ...set, newline: true }
          : fail(`Not a set of characters: \\_${sign}`)
      }
    }
    if (/[1-9]/.test(name)) {
      return +name <= groups
        ? { type: 'backreference', index: +name }
        : fail(`There is no group ${name}`)
    }
    if (name !== '*' && '+=?{@'.includes(name)) fail(`${name} follows nothing in the pattern`)
    return characterSet(token) ?? literal(ESCAPES[name] ?? name)
  }

  /** Adds the `*`, `\+`, `\{2}` or `\@=` that follows an atom. */
  function withMultiplier(node: PatternNode): PatternNode {
    const repeat = (min: number, max: number, lazy = false): PatternNode => ({
      type: 'repeat',
      node,
      min: Math.min(min, max),
      max: Math.max(min, max),
      lazy,
    })
    if (accept('\\*')) return repeat(0, Infinity)
    if (accept('\\+')) return repeat(1, Infinity)
    if (accept('\\=') || accept('\\?')) return repeat(0, 1)
    if (accept('\\{')) {
      const [, lazy, min = '', comma, max] =
        take(/^(-?)(\d*)(,?)(\d*)\\?\}/) ?? fail('Invalid {...} in the pattern')
      return repeat(+min, max ? +max : min && !comma ? +min : Infinity, !!lazy)
    }
    if (!accept('\\@')) return node
    const [, kind = ''] = take(/^\d*(>|<?[=!])/) ?? fail('Invalid @ in the pattern')
    const type = kind === '>' ? 'atomic' : kind.startsWith('<') ? 'behind' : 'ahead'
    return { type, node, negated: kind.endsWith('!') }
  }

  function sequence(): PatternNode {
    const nodes: PatternNode[] = []
    while (!/^(?:\\[|&)])?$/.test(peek().token)) {
      const node = atom(nodes.length === 0 || nodes.at(-1) === NEWLINE)
      if (node.type === 'character' && node.newline) multiline = true
      // The star of `^*` is an asterisk.
      nodes.push(
        node.type === 'anchor' && node.anchor === 'line-start' ? node : withMultiplier(node),
      )
    }
    const node: PatternNode = { type: 'sequence', nodes }
    // `a\&b` matches b where a matches too.
    return accept('\\&')
      ? { type: 'sequence', nodes: [{ type: 'ahead', node, negated: false }, sequence()] }
      : node
  }

  function alternatives(): PatternNode {
    const nodes = [sequence()]
    while (accept('\\|')) nodes.push(sequence())
    return nodes.length > 1 ? { type: 'alternatives', nodes } : (nodes[0] as PatternNode)
  }

  const root = alternatives()
  if (at < pattern.length) fail('Unmatched ) in the pattern')
  return { root, ignoresCase, multiline }
}

/** Splits `pattern/rest` at the first delimiter that is neither escaped nor inside `[]`. */
export function splitPattern(input: string, delimiter: string): [pattern: string, rest?: string] {
  let pattern = ''
  for (let at = 0; at < input.length;) {
    if (input[at] === delimiter) return [pattern, input.slice(at + 1)]
    const set =
      input[at] === '[' && !pattern.includes('\\V') && COLLECTION.exec(input.slice(at + 1))
    const part = input.slice(at, at + (set ? 1 + set[0].length : input[at] === '\\' ? 2 : 1))
    // After `?`, `\?` is a question mark and not "optional".
    pattern += part === '\\?' && delimiter === '?' ? '?' : part
    at += part.length
  }
  return [pattern]
}
