/** Something that a component keeps in a keymap. Making one touches nothing, so a render may. */
export interface Slot<Input> {
  /** Brings the keymap in line with what the component now asks for. */
  sync(input: Input): void
  /** Takes it all out again. A later `sync` puts it back. */
  release(): void
}
