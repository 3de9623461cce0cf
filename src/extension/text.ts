// What readers of other notations need of the parser.
export { isCharacter } from '../parser/names'
export { MAX_LENGTH } from '../parser/parse'
export { readName } from '../parser/read-name'
export { modifierBit } from '../parser/step'
export { noSuggestion, normalizeInBulk } from './normalize-in-bulk'
