// Why a binding cannot fire, although its keys were pressed.
import type { Place } from '../parser/reading'
import {
  isCharacterShortcut,
  isEnabled,
  type BindingData,
  type LayerData,
  type Node,
  type Shortcut,
} from './bindings'
import type { Keystroke } from './keystroke'
import {
  isActive,
  isOnPath,
  layerOrder,
  nearestExclusive,
  nearestWithTarget,
  type Path,
} from './layer-order'

/** What routing reads of the registry. */
export interface RegistryView {
  readonly index: Node
  /** The exclusive layers that are switched on. */
  readonly exclusiveLayers: ReadonlySet<LayerData>
}

/** What routing reads of the environment. */
export interface EnvironmentView {
  readonly characterKeys: boolean
  now(): number
  /** Asks the `when` of a shortcut. It is true if there is none. */
  when(shortcut: Shortcut, event: KeyboardEvent): boolean
}

export type BlockReason =
  | 'unhandled'
  | 'disabled'
  | 'inactive'
  | 'elsewhere'
  | 'hidden'
  | 'dialog'
  | 'field'
  | 'character-keys'

/** The element that a binding belongs to: its own target, or else its layer's. */
export const targetOf = ({ options, layer }: BindingData): object | null | undefined =>
  options.target ?? nearestWithTarget(layer)?.target

/** Why a binding is blocked for every key that takes `path`. With no path, targets do not count. */
export function whyBindingIsBlocked(
  { exclusiveLayers }: RegistryView,
  binding: BindingData,
  path?: Path,
): BlockReason | undefined {
  const { layer, options } = binding
  const { target } = options
  if (!binding.handler) return 'unhandled'
  if (!isEnabled(binding)) return 'disabled'
  if (!isActive(layer)) return 'inactive'
  if (path && (!isOnPath(layer, path) || (target !== undefined && !path.includes(target!))))
    return 'elsewhere'
  if (exclusiveLayers.size && !options.global && layerOrder(exclusiveLayers, path).hiderOf(layer))
    return 'hidden'
}

/** Why a shortcut is blocked for these keys, one for each step so far. It asks no `when`. */
export function whyBlocked(
  registry: RegistryView,
  environment: EnvironmentView,
  shortcut: Shortcut,
  keystrokes: readonly Keystroke[],
): BlockReason | undefined {
  const { binding } = shortcut
  for (const { place } of keystrokes) {
    const reason = whyBindingIsBlocked(registry, binding, place.path)
    if (reason) return reason
    if (isBehindDialog(binding, place)) return 'dialog'
  }
  if (fieldKeepsKey(binding, keystrokes[0]!.place)) return 'field'
  if (isSwitchedOff(environment, shortcut) && keystrokes.every(({ key }) => key.printable))
    return 'character-keys'
}

/** With `inDialogs: false`: whether the key goes to a modal dialog that the binding is no part of. */
export function isBehindDialog(binding: BindingData, place: Place): boolean {
  const { options, layer } = binding
  const { inDialogs = true } = options
  if (inDialogs || options.global || nearestExclusive(layer) || !place.modal) return false
  return !hasTargetIn(binding, modalPath(place))
}

/**
 * The modal dialog that a key goes to, and the elements on the key's path that are part of it. That
 * includes a menu which the dialog opened, although it may be rendered outside the dialog.
 */
export const modalPath = ({ modal, path, owners }: Place): readonly object[] =>
  modal ? [modal, ...path.slice(0, Math.max(path.indexOf(modal), owners))] : []

/** A field or widget keeps the keys that it uses, except from a binding that has it as its target. */
function fieldKeepsKey(binding: BindingData, place: Place): boolean {
  const { inInputs } = binding.options
  if (inInputs === false) return place.text || place.kept
  return inInputs !== true && place.kept && !hasTargetIn(binding, place.path.slice(0, place.owners))
}

const hasTargetIn = ({ options, layer }: BindingData, elements: Path): boolean =>
  elements.some(
    (element) => element === options.target || element === nearestWithTarget(layer)?.target,
  )

/** Whether `characterKeys: false` has turned this shortcut off. */
export const isSwitchedOff = (environment: EnvironmentView, shortcut: Shortcut): boolean =>
  !environment.characterKeys &&
  !shortcut.binding.options.target &&
  !nearestWithTarget(shortcut.binding.layer) &&
  isCharacterShortcut(shortcut)
