/** Thrown for a keybindings file that is refused whole: too large, too deep, or not a file. */
export class KeybindingsError extends Error {
  override readonly name = 'KeybindingsError'
}
