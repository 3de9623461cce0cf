const CLICKED_INPUTS = /^(button|submit|reset|image|checkbox|radio|file)$/

/** Whether a shortcut gives this element the focus, and not a click. */
export function isField(element: Element): boolean {
  const { localName, type, isContentEditable } = element as HTMLInputElement
  if (localName === 'input') return !CLICKED_INPUTS.test(type)
  if (localName === 'textarea' || localName === 'select') return true
  // jsdom has the attribute, but not the property.
  return isContentEditable ?? (element.getAttribute('contenteditable') ?? 'false') !== 'false'
}
