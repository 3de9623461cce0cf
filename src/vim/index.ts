export { attachVim, type AttachedVim, type AttachVimOptions } from './attach-vim'
export { createVim } from './create-vim'
export type { VimSkippedLine } from './ex/vimrc'
export type {
  VimContext,
  VimExCall,
  VimExtensions,
  VimExtensionTable,
  VimRegion,
} from './extensions/extensions'
export type { VimPrompt } from './grammar/command-line'
export type { VimCommand, VimCommands, VimDefinition, VimMode, VimTable } from './grammar/commands'
export type { VimMapOptions } from './grammar/mappings'
export { VimError } from './limits'
export type { VimChange, VimEditor, VimHighlights, VimRange, VimSelection } from './text/editor'
export type { Vim, VimOptions, VimSnapshot } from './vim'
