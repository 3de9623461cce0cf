/** Text in quotes for a message, cut short where it would bury the rest. */
export const excerpt = (text: string): string =>
  `"${text.length > 80 ? `${text.slice(0, 80)}…` : text}"`
