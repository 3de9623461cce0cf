/** The element with the focus, inside any open shadow roots. */
export function focusedIn(page: Document): Element | null {
  let element = page.activeElement
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement
  return element
}
