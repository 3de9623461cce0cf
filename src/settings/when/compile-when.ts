import { excerpt, MAX_DEPTH } from '../limits'
import { compare, isComparison, isTruthy, matches, type Condition } from './conditions'
import { matchPattern } from './match-pattern'
import { parsePattern } from './parse-pattern'
import { scanWhen, WhenError, type Token } from './scan-when'

/**
 * Turns a clause of VS Code's `when` language, such as `editorFocus && mode != 'insert'`, into a
 * test of a context. It fits a binding's `when` option. Only the context's own properties count.
 * `===` and `!==` mean `==` and `!=`, `a == true` means `a`, and `!(n < 1)` is false if `n` is no number.
 * @throws {WhenError} if the text is no clause, or is empty.
 */
export function compileWhen(text: string): (context: object) => boolean {
  if (typeof text !== 'string') throw new WhenError(String(text), 0, 'expected a string')
  let next = scanWhen(text, 0)

  function take(): Token {
    const token = next
    next = scanWhen(text, token.end)
    return token
  }

  const isNext = (syntax: string): boolean => next.kind !== 'string' && next.text === syntax
  const skip = (syntax: string): boolean => isNext(syntax) && !!take()

  function expected(what: string): never {
    const found = next.kind === 'end' ? 'the end' : excerpt(text.slice(next.start, next.end))
    throw new WhenError(text, next.start, `expected ${what} but found ${found}`)
  }

  // A `!` is pushed down to the comparisons, as in VS Code: `!(n > 1)` is `n <= 1`, so it is
  // false when `n` is no number.
  function list(operator: '||' | '&&', negated: boolean, depth: number): Condition {
    const parts: Condition[] = []
    do parts.push(operator === '||' ? list('&&', negated, depth) : term(negated, depth))
    while (skip(operator))
    if (parts.length === 1) return parts[0]!
    return (operator === '||') !== negated
      ? (context): boolean => parts.some((part) => part(context))
      : (context): boolean => parts.every((part) => part(context))
  }

  function term(negatedOutside: boolean, depth: number): Condition {
    const bang = skip('!')
    const negated = negatedOutside !== bang
    if (isNext('(')) return group(negated, depth + 1)
    if (skip('true')) return () => !negated
    if (skip('false')) return () => negated
    if (next.kind !== 'word' || isNext('in') || isNext('not')) expected('a name')
    const name = take().text
    return bang ? isTruthy(name, negated) : comparison(name, negated)
  }

  function group(negated: boolean, depth: number): Condition {
    if (depth > MAX_DEPTH)
      throw new WhenError(text, next.start, `parentheses are nested deeper than ${MAX_DEPTH}`)
    take()
    const inner = list('||', negated, depth)
    return skip(')') ? inner : expected('")"')
  }

  function comparison(name: string, negated: boolean): Condition {
    if (skip('=~')) return matches(name, pattern(), negated)
    const not = skip('not')
    if (not && !isNext('in')) expected('"in" after "not"')
    const operator = next.text
    if (next.kind === 'string' || !isComparison(operator)) return isTruthy(name, negated)
    take()
    if (!['word', 'string'].includes(next.kind)) expected(`a value after "${operator}"`)
    return compare(name, operator, take(), negated !== not)
  }

  function pattern(): (value: string) => boolean {
    const { kind, text: literal, start } = next
    const close = literal.lastIndexOf('/')
    if (kind === 'word' || literal[0] !== '/' || close < 1) expected('a pattern such as /^a/')
    take()
    const parsed = parsePattern(literal.slice(1, close), literal.slice(close + 1), (reason) => {
      throw new WhenError(text, start, reason)
    })
    return (value) => matchPattern(parsed, value)
  }

  const condition = list('||', false, 0)
  return next.kind === 'end' ? condition : expected('"&&" or "||"')
}
