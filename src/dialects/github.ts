import { readKey, type Alternatives } from './key'
import type { Piece } from './piece'
import { readList } from './read-list'

/** `g c,Control+/`. A comma separates alternatives only straight after a key. */
export const readGithub = (source: Piece): Alternatives =>
  readList(source, { chord: '+', step: ' ', alternative: ',', readKey })
