type Property = 'position' | 'touchAction' | 'webkitTouchCallout'
type Style = Partial<Record<Property, string>>

interface Loan {
  readonly before: string
  readonly value: string
  borrowers: number
}

const loans = /* @__PURE__ */ new WeakMap<Style, Map<Property, Loan>>()

/**
 * Sets an inline style until the last of those who asked for it is done, as two players' maps share
 * an element. The first one's value counts. Gives the undo.
 */
export function borrowStyle(style: Style, property: Property, value: string): () => void {
  const lent = loans.get(style) ?? new Map<Property, Loan>()
  const loan = lent.get(property) ?? { before: style[property] ?? '', value, borrowers: 0 }
  loans.set(style, lent.set(property, loan))
  if (!loan.borrowers++) style[property] = value
  return () => {
    if (--loan.borrowers) return
    lent.delete(property)
    // What the page has set since then stays.
    if (style[property] === loan.value) style[property] = loan.before
  }
}
