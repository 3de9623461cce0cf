import type { AnyActorRef } from 'xstate'
import type { BindOptions, Checked, Command, Match, ShortcutKeys } from '../index'
import type { CheckedIfKeys } from '../keymap/plugin-host'

/** The actor of a state machine. Other actors cannot say which events they take. */
export interface MachineActor<Event = SomeEvent> extends Pick<AnyActorRef, 'subscribe'> {
  send(event: Event): void
  getSnapshot(): { readonly status: string; can(event: never): boolean }
}

/**
 * Makes an event from a press, or gives `undefined` to leave the key alone. It is also called with
 * a simulated press, to learn whether the shortcut is live, so it must have no side effects.
 */
export type EventFromPress<Event> = (event: KeyboardEvent, match: Match) => Event | undefined

/** An event to send, with binding options. */
export interface ActorShortcut<Event, K = ShortcutKeys> extends BindOptions {
  readonly event: Event | EventFromPress<Event>
  /** A declared command to handle, on its keys or the user's. The entry may then have any name. */
  readonly command?: Command | undefined
  /** Keys in place of the entry's name, which becomes its `id`, as in `defineCommands`. */
  readonly keys?: K | undefined
  /** An object with a `type` is taken for an event. */
  readonly type?: never
}

/** What an entry needs if its name is no shortcut. */
type OwnKeys = { readonly command: Command } | { readonly keys: unknown }

type Entry<Event, Name extends string, K> =
  | ((Event | EventFromPress<Event>) & (Name extends Checked<Name> ? unknown : Checked<Name>))
  | (ActorShortcut<Event, K> & (Name extends Checked<Name> ? unknown : OwnKeys))

/** What `bindActor` takes: under each shortcut an event, a function that makes one, or an `ActorShortcut`. */
export type ActorShortcuts<Event> = Readonly<
  Record<string, Event | EventFromPress<Event> | ActorShortcut<Event>>
>

/** `ActorShortcuts`, with a compile error at each misspelt key. */
export type CheckedShortcuts<Event, Keys> = {
  readonly [Name in keyof Keys]: Entry<
    Event,
    `${Name & (string | number)}`,
    CheckedIfKeys<Keys[Name]>
  >
}

/** Any event. The literal keeps the compiler from widening the `type` that a function returns. */
export interface SomeEvent {
  readonly type: '' | (string & Record<never, never>)
}
