import type { RecorderOptions } from '../../index'
import type { CommandKey, CommandSettings, Keybindings, Settings } from '../../settings/index'
import type { RecorderController } from '../shared/recorder-controller'
import type { Localizer } from '../shared/localizer'
import type { Search } from './search'
import type { KeyIndex, KeyConflict } from './key-index'

export const PAGE_SIZE = 60

/** The interaction in progress: a recording or a confirmation. There is one at a time. */
export type Task =
  | { readonly type: 'search' }
  | { readonly type: 'reset-all' }
  | { readonly type: 'record'; readonly id: string; readonly old: CommandKey | undefined }
  | {
      readonly type: 'conflict'
      readonly id: string
      readonly old: CommandKey | undefined
      readonly key: string
      readonly conflicts: readonly KeyConflict[]
    }

/** The screen's own state, apart from the settings. */
export interface State {
  readonly search: Search
  /** How many rows are drawn. */
  readonly limit: number
  readonly task?: Task | undefined
  /** The last import, or why it failed. */
  readonly report?: Keybindings | string | undefined
  /** The text of the live region, for screen readers. */
  readonly announcement?: string | undefined
}

/** The state and actions that the screen's templates use. Its fields are always current. */
export interface Model {
  readonly state: State
  readonly settings: Settings
  readonly index: KeyIndex
  readonly localizer: Localizer
  readonly capture: RecorderController
  readonly recorderOptions: RecorderOptions
  set(changes: Partial<State>): void
  /** Renders, then focuses the first of these controls that exists, in the row of `id` if given. */
  focus(controls: readonly string[], id?: string): void
}

export const nameOf = ({ description, id }: CommandSettings): string => description || id

/** Changes the search, goes back to the first page and cancels the task in progress. */
export const setSearch = (model: Model, changes: Partial<Search>): void =>
  model.set({ search: { ...model.state.search, ...changes }, limit: PAGE_SIZE, task: undefined })
