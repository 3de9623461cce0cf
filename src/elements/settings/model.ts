import type { RecorderOptions } from '../../index'
import type { CommandKey, CommandSettings, Keybindings, Settings } from '../../settings/index'
import type { Capture } from '../shared/capture'
import type { Voice } from '../shared/voice'
import type { Search } from './create-finder'
import type { KeyIndex, Rival } from './create-key-index'

export const PAGE_SIZE = 60

/** The one thing that the user is in the middle of. */
export type Task =
  | { readonly type: 'search' }
  | { readonly type: 'reset-all' }
  | { readonly type: 'record'; readonly id: string; readonly old: CommandKey | undefined }
  | {
      readonly type: 'conflict'
      readonly id: string
      readonly old: CommandKey | undefined
      readonly key: string
      readonly rivals: readonly Rival[]
    }

/** What the screen remembers, besides the settings. */
export interface State {
  readonly search: Search
  /** How many rows are drawn. */
  readonly limit: number
  readonly task?: Task | undefined
  /** The last import, or why it failed. */
  readonly report?: Keybindings | string | undefined
  /** For screen readers. */
  readonly announcement?: string | undefined
}

/** What the parts of the screen work with. Its fields always show the present state. */
export interface Model {
  readonly state: State
  readonly settings: Settings
  readonly index: KeyIndex
  readonly voice: Voice
  readonly capture: Capture
  readonly recorderOptions: RecorderOptions
  set(changes: Partial<State>): void
  /** Draws, and focuses the first of these controls that is there, in a command's row if given. */
  focus(controls: readonly string[], id?: string): void
}

export const nameOf = ({ description, id }: CommandSettings): string => description || id

/** Changes the search, which starts the list again and ends what the user was doing. */
export const narrow = (model: Model, changes: Partial<Search>): void =>
  model.set({ search: { ...model.state.search, ...changes }, limit: PAGE_SIZE, task: undefined })
