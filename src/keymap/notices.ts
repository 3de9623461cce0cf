import type { Phase } from '../machines/binding'
import type { DispatcherEvent } from '../machines/dispatcher'
import type { Context, LayerOptions } from '../routing/binding-api'
import type { BindingData, LayerData, Shortcut } from '../routing/bindings'
import type { Path } from '../routing/layer-order'
import type { Press } from '../routing/press'
import type { Resolution } from '../routing/resolve'
import type { Input } from './input'

/** The fields of each kind of notice that a plugin can observe. */
interface NoticeFields {
  /** Just before the keymap acts on it. */
  input: { input: Input }
  /** The dispatcher has resolved a key, because of an event of the type `cause`. */
  resolution: { resolution: Resolution; cause: DispatcherEvent['type'] }
  /** What a shortcut's `when` answered for a key. */
  when: { shortcut: Shortcut; event: KeyboardEvent; holds: boolean }
  /** Just before the handler is called, if it has one for this phase. A replay may set `skip`. */
  phase: { phase: Phase; press: Press; skip?: boolean }
  run: { id: string; args: unknown; path: Path }
  timer: { due: number; delay: number }
  /** A binding was made, changed or removed. */
  binding: { binding: BindingData }
  /** `unchanged` means that the app asked for what held already. A replay must not undo that. */
  layer: { layer: LayerData; unchanged?: boolean }
  /** The app has given a layer these options, which may change nothing. */
  'layer-options': { options: LayerOptions | undefined }
  context: { values: Context; unchanged?: boolean }
  pause: { paused: boolean }
  configure: object
  dispose: object
}

export type NoticeType = keyof NoticeFields

/** What a keymap does, as it happens. Replay, devtools and development warnings are built on this. */
export type Notice<Type extends NoticeType = NoticeType> = {
  [One in Type]: Readonly<{ type: One } & NoticeFields[One]>
}[Type]
