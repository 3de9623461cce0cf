import type { Layer } from '../../index'
import type { SelfDisposing } from '../../keymap/plugin-host'
import type { Acceleration } from '../devices/device-state'
import type { Vector } from '../vector'
import type { ActionDefinition, ActionInputs, OppositeRule } from './action-map'

/** The options of `createActions`. */
export interface ActionsOptions {
  /** The layer for its bindings. The keymap's own by default. */
  readonly layer?: Layer | undefined
  /**
   * The game's element. The mouse counts only there, positions start at its corner, and a touch on
   * it scrolls nothing. The devices follow it into another window. By default the mouse counts on
   * the keymap's `target`.
   */
  readonly element?: EventTarget | undefined
  /**
   * Turns the element's own CSS pixels, with any CSS transform undone, into the game's coordinates.
   * It runs on each tick. Change the point, or return another. An error goes to the keymap's `onError`.
   */
  readonly transform?: ((point: { x: number; y: number }) => Vector | void) | undefined
  /** Listens only to this player's gamepad, counting from 1. By default any pad will do. */
  readonly player?: number | undefined
  /** Goes before each binding's id. Nothing by default, or `'player2.'` for player 2. */
  readonly prefix?: string | undefined
  /** The heading that help and settings screens list the actions under. */
  readonly group?: string | undefined
  /** The part of a stick's travel that counts as centred. 0.2 by default. */
  readonly deadZone?: number | undefined
  /** `'cancel'` by default. */
  readonly opposite?: OppositeRule | undefined
  /**
   * The game's time in ms, such as a loop's, for `heldFor`, repeats, `freeze` and the age of
   * touches.
   */
  readonly clock?: { now(): number } | undefined
}

/** The mouse, the pen or the first finger, in the game's coordinates. */
export interface Pointer extends Vector {
  /** Where it was at the tick before. */
  readonly previous: Vector
  /** How far it moved in this tick. Under pointer lock, only this changes. */
  readonly movement: Vector
  /** How far the wheel turned in this tick, in CSS pixels. */
  readonly wheel: Vector
}

/** A finger on the game, in the game's coordinates. */
export interface TouchPoint extends Vector {
  /** Its `pointerId`. */
  readonly id: number
  /** Where it came down. */
  readonly start: Vector
  /** The ms since then. */
  readonly age: number
}

/** Each action's inputs. It stays the same object while nothing changes. */
export type ActionsSnapshot<Name extends string = string> = { readonly [N in Name]?: ActionInputs }

/** A game's input. What the queries say stays the same from one `tick` to the next. */
export interface Actions<Name extends string = string> extends SelfDisposing {
  /**
   * Reads the gamepads, and takes in all that happened since the last tick. In a replay it takes
   * the next recorded tick. It returns false only while a paused replay has none: skip that step.
   */
  tick(): boolean
  /** Reads the gamepads without ending the tick. Call it while the game does not tick. */
  poll(): void
  isDown(name: Name): boolean
  wasPressed(name: Name): boolean
  wasReleased(name: Name): boolean
  /** Whether it was down at any moment of the tick. */
  wasDown(name: Name): boolean
  /** Whether it was up at any moment of the tick. */
  wasUp(name: Name): boolean
  /** How often it went down in this tick, its own repeats included. */
  pressCount(name: Name): number
  releaseCount(name: Name): number
  /** The ms that it has been down, or 0 if it is up. */
  heldFor(name: Name): number
  /** From 0 to 1: 1 for a key, the travel of a trigger, the length of a vector. */
  value(name: Name): number
  /** Its direction, with a length of at most 1. */
  vector(name: Name): Vector
  /** Always the same object. */
  readonly pointer: Pointer
  /**
   * The fingers that are down, oldest first. One that came and went within the tick is there once.
   */
  readonly touches: readonly TouchPoint[]
  /**
   * Degrees from level: `x` with the right edge down, `y` with the bottom down. Needs
   * `createMotion`.
   */
  readonly tilt: Vector
  /** Needs `createMotion`. */
  readonly acceleration: Acceleration

  /**
   * Calls the listener as the action goes down, and on its repeats. Returns a function that undoes
   * this.
   */
  onDown(name: Name, listener: () => void): () => void
  /**
   * Calls the listener as the action comes up, with the ms that it was down. Returns a function
   * that undoes this.
   */
  onUp(name: Name, listener: (heldFor: number) => void): () => void

  /** Adds an action. It returns the same object, whose type now has the new name. */
  add<New extends string>(name: New, definition: ActionDefinition): Actions<Name | New>
  /** Gives an action a new definition. A user's own keys, from `createSettings`, still come first. */
  rebind(name: Name, definition: ActionDefinition): void
  /** Releases an action and removes its bindings. From then on it reads as up. */
  remove(name: Name): void
  getSnapshot(): ActionsSnapshot<Name>
  /**
   * Calls the listener when an action is added, rebound or removed. Returns a function that
   * unsubscribes.
   */
  subscribe(listener: (snapshot: ActionsSnapshot<Name>) => void): () => void

  /** Releases every action, and ignores input for `ms` or until `unfreeze`. */
  freeze(ms?: number): void
  /** Ends a freeze. Actions whose inputs are still down are pressed anew. */
  unfreeze(): void
  readonly frozen: boolean
  /**
   * Whether recorded ticks are still to come. A fast replay can end before the game has taken them
   * all. Past the last one, recorded keys hold their actions until the replay ends, and
   * sticks are centred.
   */
  readonly replaying: boolean
  /** Releases every action, and removes the bindings and listeners. */
  dispose(): void
}
