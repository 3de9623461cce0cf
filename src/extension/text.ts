// What readers of other notations need of the parser.
export { isCharacter } from '../parser/names'
export { withoutSuggestions } from '../parser/nearest-name'
export { MAX_LENGTH } from '../parser/parse'
export { readName } from '../parser/read-name'
export { modifierBit } from '../parser/step'
