/**
 * A copy of a part of a string. Engines make a slice point into the whole, so a word in the undo
 * history would keep a whole version of a large text alive.
 */
export const detach = (part: string): string => ` ${part}`.slice(1)
