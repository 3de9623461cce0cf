import { isCharacter, nameTable } from './names'

/**
 * The canonical name of every modifier, named key and `[Code]`, as for a key picker. Characters and
 * the names that start with `Gamepad` are keys too, but have no list.
 */
export const keyNames = (): string[] =>
  [...new Set(nameTable().values())].filter((name) => !isCharacter(name))
