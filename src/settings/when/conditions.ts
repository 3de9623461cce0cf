import type { Token } from './scan-when'

/** A compiled `when` clause, or a part of one. */
export type Condition = (context: object) => boolean

const ORDERS = new Map<string, (left: number, right: number) => boolean>([
  ['<', (left, right): boolean => left < right],
  ['<=', (left, right): boolean => left <= right],
  ['>', (left, right): boolean => left > right],
  ['>=', (left, right): boolean => left >= right],
])

export const isComparison = (operator: string): boolean =>
  ORDERS.has(operator) || /^(?:[=!]==?|in)$/.test(operator)

export const isTruthy =
  (name: string, negated: boolean): Condition =>
  (context) =>
    !!lookUp(context, name) !== negated

export const matches =
  (name: string, test: (value: string) => boolean, negated: boolean): Condition =>
  (context) =>
    test(textOf(lookUp(context, name))) !== negated

/** The condition `name operator value`, or its opposite. */
export function compare(name: string, operator: string, value: Token, negated: boolean): Condition {
  if (operator === 'in')
    return (context) => contains(lookUp(context, value.text), lookUp(context, name)) !== negated

  const inOrder = ORDERS.get(operator)
  if (inOrder) {
    const right = parseFloat(value.text)
    return (context) => {
      const left = parseFloat(textOf(lookUp(context, name)))
      return !isNaN(left) && !isNaN(right) && inOrder(left, right) !== negated
    }
  }

  const differs = operator.startsWith('!') !== negated
  if (value.kind === 'word' && value.text === 'true') return isTruthy(name, differs)
  if (value.kind === 'word' && value.text === 'false') return isTruthy(name, !differs)
  return (context) => equals(lookUp(context, name), value.text) !== differs
}

// Own properties only, or `constructor` would hold in every context.
const lookUp = (context: object, name: string): unknown =>
  context && Object.hasOwn(context, name) ? (context as Record<string, unknown>)[name] : undefined

// Loose, as in VS Code: `count == 1` holds for the number and for the string.
const equals = (left: unknown, right: string): boolean =>
  typeof left === 'number' || typeof left === 'boolean'
    ? Number(left) === Number(right)
    : left != null && textOf(left) === right

const contains = (collection: unknown, item: unknown): boolean =>
  Array.isArray(collection)
    ? collection.includes(item)
    : typeof collection === 'object' &&
      collection !== null &&
      typeof item === 'string' &&
      Object.hasOwn(collection, item)

function textOf(value: unknown): string {
  try {
    return String(value)
  } catch {
    // An object without a prototype has no text of its own.
    return '[object Object]'
  }
}
