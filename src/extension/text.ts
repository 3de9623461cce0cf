export {
  isCharacter,
  MAX_LENGTH,
  modifierBit,
  noSuggestion,
  normalizeInBulk,
  readName,
} from '../keymap/plugin-host'
