import type { VimCommand } from '../grammar/commands'
import type { Buffer } from './buffer'
import type { Reach } from './motions'

/**
 * Puts the anchor at one end of an object and the cursor at the other, or extends the selection
 * between them. `around` is the `a` of `aw`. Returns false if there is no such object.
 */
export type TextObject = (buffer: Buffer, command: VimCommand, around: boolean) => Reach | false
