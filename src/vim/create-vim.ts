import type { Keymap } from '../index'
import type { VimCommands } from './grammar/commands'
import { createMappings } from './grammar/mappings'
import { startVim } from './start-vim'
import type { Vim, VimOptions } from './vim'

/**
 * Reads keys by Vim's grammar, and hands each complete command to the app. It edits nothing itself.
 *
 * @example
 * createVim(keymap, {
 *   motions: ['j', 'k'],
 *   operators: ['d'],
 *   run: ({ operator, motion, count = 1 }) => console.log(operator, motion, count),
 * })
 */
export function createVim(keymap: Keymap, commands: VimCommands, options: VimOptions = {}): Vim {
  if (typeof commands?.run !== 'function') {
    throw new TypeError('createVim needs `run(command)` among its commands, to carry them out.')
  }
  const { macros } = commands
  if (macros !== undefined && [macros?.get, macros?.set].some((f) => typeof f !== 'function')) {
    throw new TypeError('`macros` needs `get(register)` and `set(register, keys)`.')
  }
  const { target, leader, timeout = 1000 } = options
  const mappings = createMappings(leader)
  return startVim(keymap, commands, { target, mappings, timeout: () => timeout }).vim
}
