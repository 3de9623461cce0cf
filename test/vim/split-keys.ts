const NAMED = {
  Esc: 'Escape',
  CR: 'Enter',
  BS: 'Backspace',
  Del: 'Delete',
  Tab: 'Tab',
  Left: 'ArrowLeft',
  Right: 'ArrowRight',
  Up: 'ArrowUp',
  Down: 'ArrowDown',
  Home: 'Home',
  End: 'End',
  lt: '<',
}

/** The keys of a string in Vim notation, by their W3C names. */
export const splitKeys = (keys) =>
  [...keys.matchAll(new RegExp(`<(${Object.keys(NAMED).join('|')})>|<C-(.)>|.`, 'gsu'))].map(
    ([character, name, control]) => ({
      key: NAMED[name] ?? control ?? character,
      control: !!control,
    }),
  )
