import * as shared from '../shared/index'
import type { FormatOptions, Pending, RecorderSnapshot } from '../../index'
import { valueHost } from './host'
import type { HostElement } from './scope'

/** A value of the keymap. The element updates when it changes, and only then. */
class ValueController<T> {
  readonly #get: () => T

  constructor(get: () => T) {
    this.#get = get
  }

  /** The present value. */
  get value(): T {
    return this.#get()
  }
}

/** The names of the keys that are down, in order. */
export class HeldKeysController extends ValueController<readonly string[]> {
  constructor(host: HostElement) {
    super(shared.followHeldKeys(valueHost(host)))
  }
}

/** Whether these keys are down. */
export class KeyHeldController<
  const K extends shared.ShortcutKeys = string,
> extends ValueController<boolean> {
  constructor(host: HostElement, keys: shared.MaybeGetter<shared.Checked<K>>) {
    super(shared.followKeyHeld(valueHost(host), keys))
  }
}

/** The sequence under way, or `null`. */
export class PendingController extends ValueController<Pending | null> {
  constructor(host: HostElement) {
    super(shared.followPending(valueHost(host)))
  }
}

/** The keymap's bindings, oldest first. `{ live: true }` keeps those that could fire now. */
export class BindingsController extends ValueController<readonly shared.BindingInfo[]> {
  constructor(host: HostElement, filter?: shared.Changing<shared.BindingsFilter>) {
    super(shared.followBindings(valueHost(host), filter))
  }
}

/** Keys, or those of the command `{ id }`, as the user's system writes them. Safe to hydrate. */
export class ShortcutLabelController<
  const K extends shared.ShortcutKeys = string,
> extends ValueController<string> {
  constructor(
    host: HostElement,
    keys: shared.MaybeGetter<shared.Checked<K> | shared.CommandRef>,
    options?: shared.Changing<FormatOptions>,
  ) {
    super(shared.followLabel(valueHost(host), keys, options))
  }
}

/** Asks the user for a shortcut. Disconnecting the element cancels the recording. */
export class RecorderController implements shared.RecorderState {
  declare readonly recording: boolean
  /** The keys so far, held modifiers included, in canonical form. */
  declare readonly preview: string
  /** Why the last try was refused. */
  declare readonly refusal: RecorderSnapshot['refusal']
  /** Starts to record. Options given here hold for this recording. It can be a click listener. */
  declare readonly start: shared.RecorderActions['start']
  /** Ends with the steps so far. With none, it cancels. */
  declare readonly commit: () => void
  declare readonly cancel: () => void

  constructor(host: HostElement, options?: shared.Changing<shared.UseRecorderOptions>) {
    const recorder = shared.followRecorder(valueHost(host), options)
    Object.defineProperties(this, Object.getOwnPropertyDescriptors(recorder))
  }
}
