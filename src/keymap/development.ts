// Warnings for mistakes that break nothing, and so would go unnoticed. A production bundle has none of this.
import { editDistance } from '../parser/nearest-name'
import { documentOf, member } from '../platform/dom'
import type { BindOptions, LayerOptions } from '../routing/binding-api'
import type { BindingData, Shortcut } from '../routing/bindings'
import { isSwitchedOff, targetOf, whyBindingIsBlocked } from '../routing/blocked'
import type { KeymapOptions } from './keymap-api'
import type { Parts } from './parts'

// prettier-ignore
const BINDING_OPTIONS: Record<keyof BindOptions, 1> = {
  id: 1, description: 1, group: 1, meta: 1, args: 1, layer: 1, enabled: 1, when: 1, target: 1,
  inInputs: 1, inDialogs: 1, global: 1, preventDefault: 1, stopPropagation: 1, capture: 1,
  repeat: 1, holdAfter: 1, throttle: 1, timeout: 1, eager: 1, within: 1, ordered: 1,
  ignoreModifiers: 1, once: 1, signal: 1, onConflict: 1,
}
// prettier-ignore
const LAYER_OPTIONS: Record<keyof LayerOptions, 1> = {
  priority: 1, active: 1, exclusive: 1, parent: 1, target: 1, activateOn: 1,
}
// prettier-ignore
const KEYMAP_OPTIONS: Record<keyof KeymapOptions, 1> = {
  target: 1, platform: 1, commands: 1, defaults: 1, characterKeys: 1, filter: 1, remap: 1,
  onConflict: 1, onError: 1, clock: 1, inspect: 1,
}

/** The keymaps on a target, oldest first. It is kept on the target, which a hot reload leaves in place. */
const KEYMAPS = /* @__PURE__ */ Symbol.for('keychart.keymaps')
type Target = EventTarget & { [KEYMAPS]?: Set<Parts> }

/** Warns, once for each mistake. The values of `listening` are the targets that the keymap hears. */
export function watchForMistakes(parts: Parts, listening: ReadonlyMap<unknown, Target>): void {
  const { environment, effects } = parts
  const said = new Set<string>()
  let home: Target | null = null

  function warn(message: string, subject = message): void {
    if (!said.has(subject)) console.warn(`keychart: ${message}`)
    said.add(subject)
  }

  function checkNames(given: object | undefined, known: object, kind: string): void {
    for (const name of Object.keys(given ?? {})) {
      if (Object.hasOwn(known, name)) continue
      const advice =
        kind === 'keymap' && Object.hasOwn(BINDING_OPTIONS, name)
          ? 'It is a binding option: put it in "defaults".'
          : `The nearest is "${nearestOption(name, Object.keys(known))}".`
      warn(`"${name}" is not an option of a ${kind}, and is ignored. ${advice}`)
    }
  }

  function checkHeard(target: unknown): void {
    const page = target ? documentOf(target) : undefined
    if (!page || !member(page, 'defaultView')) return
    const isHeard = (): boolean =>
      !listening.size ||
      [...listening.values()].some((heard) => (documentOf(heard) ?? page) === page)
    // The app may call `listen` straight after it binds.
    if (!isHeard())
      queueMicrotask(() => {
        if (!isHeard())
          warn(
            'A target is in a document that the keymap does not hear, so its shortcuts never fire. Call keymap.listen(element.ownerDocument).',
          )
      })
  }

  function checkOlderKeymaps(binding: BindingData): void {
    for (const older of home?.[KEYMAPS] ?? []) {
      if (older === parts) return
      const lost = binding.shortcuts.find((shortcut) =>
        older.registry.shortcutsOn([shortcut]).some((rival) => alwaysTakes(older, rival, binding)),
      )
      if (lost)
        return warn(
          `"${lost.text}" never fires, since an older keymap on the same target takes it first. After a hot reload, dispose of the old keymap: import.meta.hot.dispose(keymap.dispose).`,
          'older keymap',
        )
    }
  }

  function moveTo(target: Target | null): void {
    if (target === home) return
    home?.[KEYMAPS]?.delete(parts)
    home = target
    if (target && typeof target === 'object' && Object.isExtensible(target))
      (target[KEYMAPS] ??= new Set()).add(parts)
  }

  effects.observe(() => {
    const { config } = environment
    checkNames(config, KEYMAP_OPTIONS, 'keymap')
    checkNames(config.defaults, BINDING_OPTIONS, 'binding')
    moveTo(config.target === undefined ? (globalThis.document ?? null) : config.target)
  }, 'configure')
  effects.observe(({ options }) => {
    checkNames(options, LAYER_OPTIONS, 'layer')
    checkHeard(options?.target)
  }, 'layer-options')
  effects.observe(({ binding }) => {
    if (binding.removed) return
    checkNames(binding.ownOptions, BINDING_OPTIONS, 'binding')
    checkHeard(binding.options.target)
    if (binding.handler) checkOlderKeymaps(binding)
  }, 'binding')
  effects.observe(() => moveTo(null), 'dispose')
}

/** Whether an older keymap's shortcut takes every press that the `newer` binding could get. */
function alwaysTakes(older: Parts, shortcut: Shortcut, newer: BindingData): boolean {
  const { binding, user } = shortcut
  const {
    when,
    once,
    capture,
    inInputs = 'auto',
    inDialogs,
    preventDefault = true,
  } = binding.options
  const wanted = newer.options
  return (
    !(when || user?.when || once || older.environment.config.filter) &&
    !older.dispatcher.state.paused &&
    !whyBindingIsBlocked(older.registry, binding) &&
    !isSwitchedOff(older.environment, shortcut) &&
    preventDefault === true &&
    (!wanted.capture || !!capture) &&
    (inInputs === true || inInputs === (wanted.inInputs ?? 'auto') || wanted.inInputs === false) &&
    (inDialogs !== false || wanted.inDialogs === false) &&
    [undefined, targetOf(newer)].includes(targetOf(binding))
  )
}

/** The option with the fewest edits for its length. Where one name contains the other, edits count half. */
function nearestOption(name: string, known: readonly string[]): string | undefined {
  const given = name.toLowerCase()
  const cost = (option: string): number => {
    const word = option.toLowerCase()
    const distance = editDistance(given, word, Infinity) / Math.max(given.length, word.length)
    return word.length > 3 && (word.includes(given) || given.includes(word))
      ? distance / 2
      : distance
  }
  return [...known].sort((a, b) => cost(a) - cost(b))[0]
}
