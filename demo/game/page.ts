export const byId = <E extends HTMLElement = HTMLElement>(id: string): E =>
  document.getElementById(id) as E

/** Sets an element's text, and leaves the page alone if it is the same. */
export function write(id: string, text: string): void {
  if (byId(id).textContent !== text) byId(id).textContent = text
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag)
  made.append(...children)
  return made
}
