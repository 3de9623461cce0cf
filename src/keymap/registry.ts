import type { Keys } from '../parser/keys'
import { isProduction } from '../platform/report'
import type {
  Binding,
  BindingChanges,
  BindingOptions,
  Command,
  Handler,
} from '../routing/binding-api'
import type { BindingData, LayerData, ParsedShortcut, Shortcut } from '../routing/bindings'
import type { RegistryView } from '../routing/blocked'
import { clashes } from '../routing/conflicts'
import { createNode, find, insert, refresh, remove } from '../routing/trie'
import type { Effects } from './effects'
import type { Environment } from './environment'
import { Layers, type LayerListeners } from './layers'
import { checkHandler, checkOptions, optionsDiffer, withDefaults } from './options'
import { createBinding, parseKeys, StoredShortcut, textsOf } from './stored'

export interface RegistryListeners extends Pick<LayerListeners, 'isReplaying'> {
  createHandle(binding: BindingData): Binding
  /** Keys may find other bindings now. `only` and `unbound` narrow down what has changed. */
  onChange(only?: BindingData, unbound?: Shortcut[]): void
  onRemove(binding: BindingData): void
}

/** The bindings, layers and commands of a keymap, and the index over them. */
export class Registry implements RegistryView {
  readonly index = createNode()
  readonly layers: Layers
  readonly exclusiveLayers: ReadonlySet<LayerData>
  /** The bindings of each `id`. */
  readonly commands = new Map<string, Set<BindingData>>()
  /** Goes up when bindings or layers change in a way that a screen could show. */
  version = 0
  /** Whether any binding has asked for `capture`. */
  hasCapture = false
  /** The commands from `defineCommands`, in the order declared. */
  readonly declared = new Map<string, Command>()
  readonly #environment: Environment
  readonly #effects: Effects
  readonly #listeners: RegistryListeners
  #serial = 0

  constructor(environment: Environment, effects: Effects, listeners: RegistryListeners) {
    this.#environment = environment
    this.#effects = effects
    this.#listeners = listeners
    this.layers = new Layers(effects, {
      ...listeners,
      onChange: (layer): void => {
        this.changed()
        if (layer.removed) this.unbind(layer.bindings)
      },
    })
    this.exclusiveLayers = this.layers.exclusive
  }

  /** Every binding, oldest first. */
  all(): BindingData[] {
    return [this.layers.own, ...this.layers.byName.values()]
      .flatMap(({ bindings }) => bindings)
      .sort((a, b) => a.serial - b.serial)
  }

  /** The shortcuts on any of these keys, however they are spelled. */
  shortcutsOn(keys: readonly ParsedShortcut[]): Shortcut[] {
    return keys.flatMap(
      ({ steps }) => find(this.index, steps, this.#environment.platform)?.ends ?? [],
    )
  }

  /** Adds a binding, whose options have been checked. With no handler, it stands in for a declared command. */
  bind(
    layer: LayerData,
    keys: Keys,
    handler: Handler | undefined,
    ownOptions: BindingOptions,
    onConflict?: BindingOptions['onConflict'],
  ): BindingData {
    const options = this.#optionsFrom(ownOptions)
    const binding = createBinding(++this.#serial, layer, handler, ownOptions, options)
    binding.handle = this.#listeners.createHandle(binding)
    const shortcuts = (binding.defaultShortcuts = parseKeys(keys, binding))
    if ((binding.removed = !!(layer.removed || options.signal?.aborted))) return binding
    // Indexing comes first, since it shows at no cost whether any other binding has these keys.
    const isShared = this.#reindex(binding, shortcuts)
    let replaced: Shortcut[] | undefined
    try {
      if (isShared) replaced = this.#checkConflicts(binding, shortcuts, options, onConflict)
    } catch (error) {
      binding.shortcuts.forEach(remove)
      throw error
    }
    binding.slot = layer.bindings.push(binding) - 1
    this.#link(binding, true)
    this.#effects.notify({ type: 'binding', binding })
    if (replaced) this.unbindShortcuts(replaced)
    return binding
  }

  /** Makes commands known. Each has a binding with no handler for as long as it has no other. */
  declare(commands: readonly Command[]): void {
    for (const command of commands) {
      if (this.declared.get(command.id) === command) continue
      this.declared.set(command.id, command)
      this.unbind(this.#standInsFor(command.id))
      this.#addStandIn(command.id, true)
    }
  }

  /** Changes a binding in place. If one change is refused, none is made. */
  update(binding: BindingData, { keys, handler, ...changes }: BindingChanges): void {
    if (binding.removed) return
    const ownOptions = checkOptions({ ...binding.ownOptions, ...changes })
    const options = this.#optionsFrom(ownOptions)
    const defaultShortcuts = keys === undefined ? binding.defaultShortcuts : parseKeys(keys)
    const hasMoved =
      textsOf(defaultShortcuts).join('\n') !== textsOf(binding.defaultShortcuts).join('\n')
    const next = handler === undefined ? binding.handler : checkHandler(handler)
    const replaced =
      hasMoved || options.target !== binding.options.target
        ? this.#checkConflicts(binding, defaultShortcuts, options)
        : []
    this.#effects.batch(() => {
      Object.assign(binding, { ownOptions, defaultShortcuts, handler: next })
      this.#setOptions(binding, options, hasMoved)
      this.unbindShortcuts(replaced)
    })
  }

  /**
   * Puts these options in force over a binding's own, as a replay does. They hold until the next call
   * or until the app updates the binding, which starts from its own options again.
   */
  overrideOptions(binding: BindingData, overrides: BindingOptions): void {
    if (binding.removed) return
    const options = this.#optionsFrom(checkOptions({ ...binding.ownOptions, ...overrides }))
    this.#effects.batch(() => this.#setOptions(binding, options, false))
  }

  /** Applies new `defaults` to all bindings. With `reindex`, what `Mod` means has changed. */
  refreshOptions(reindex: boolean): void {
    for (const binding of this.all())
      if (!binding.removed)
        this.#setOptions(binding, this.#optionsFrom(binding.ownOptions), reindex)
  }

  /** Applies a change of the user's keys to these commands, or to all. */
  refreshKeys(ids: Iterable<string> = this.commands.keys()): void {
    for (const id of ids) this.commands.get(id)?.forEach((binding) => this.#reindex(binding))
    this.changed()
  }

  /** A `once` binding has fired. It takes no further key, but stays for the release of that press. */
  spend(binding: BindingData): void {
    binding.spent = true
    binding.shortcuts.forEach(remove)
  }

  /** Gives a binding one more key while `use` runs, as an on-screen control does for its press. */
  lendKey(binding: BindingData, steps: ParsedShortcut['steps'], use: () => void): void {
    const shortcut = new StoredShortcut(steps, binding)
    insert(this.index, shortcut, this.#environment.platform)
    use()
    remove(shortcut)
  }

  unbind(bindings: readonly BindingData[]): void {
    const present = bindings.filter(({ removed }) => !removed)
    if (!present[0]) return
    this.#effects.batch(() => {
      for (const binding of present) {
        binding.removed = true
        const { bindings: siblings } = binding.layer
        const last = siblings.pop()!
        if (last !== binding) siblings[(last.slot = binding.slot)] = last
        binding.shortcuts.forEach(remove)
        this.#link(binding, false)
        this.#effects.notify({ type: 'binding', binding })
      }
      this.changed(present[1] ? undefined : present[0])
      for (const binding of present) {
        this.#effects.betweenTransitions(() => this.#listeners.onRemove(binding))
        if (binding.handler) this.#addStandIn(binding.options.id)
      }
    })
  }

  /** Takes single alternatives from their bindings. A binding that is left with none is unbound. */
  unbindShortcuts(shortcuts: Shortcut[]): void {
    const unbound = shortcuts.filter(({ binding }) => binding.handler)
    if (!unbound[0]) return
    this.#effects.batch(() => {
      for (const shortcut of unbound) {
        const { binding } = shortcut
        remove(shortcut)
        binding.shortcuts = binding.shortcuts.filter((other) => other !== shortcut)
        binding.defaultShortcuts = binding.defaultShortcuts.filter(
          ({ text }) => text !== shortcut.text,
        )
        this.#effects.notify({ type: 'binding', binding })
      }
      const bindings = new Set(unbound.map(({ binding }) => binding))
      this.unbind([...bindings].filter((binding) => !binding.shortcuts[0]))
      this.changed(undefined, unbound)
    })
  }

  /** Tells screens and the dispatcher that keys may find other bindings now. */
  changed(only?: BindingData, unbound?: Shortcut[]): void {
    this.version++
    this.#effects.betweenTransitions(() => this.#listeners.onChange(only, unbound))
  }

  /** A binding that gives a declared command's `id` itself still gets that command's labels. */
  #optionsFrom(own: BindingOptions): BindingOptions {
    const declared = own.id === undefined ? own.id : this.declared.get(own.id)?.options
    const labels = declared && { description: declared.description, group: declared.group }
    return withDefaults(this.#environment.config.defaults, withDefaults(labels, own))
  }

  /** A render that passes equal options, or only new functions, disturbs nothing. */
  #setOptions(binding: BindingData, options: BindingOptions, reindex: boolean): void {
    const { id } = binding.options
    const hasChanged = reindex || optionsDiffer(binding.options, options)
    this.#link(binding, false)
    binding.options = options
    this.#link(binding, true)
    if (id !== options.id) this.#addStandIn(id)
    if (options.signal?.aborted) return this.unbind([binding])
    if (!hasChanged) return
    // With the same keys it keeps its shortcuts, since a pending key may be waiting to fire one.
    if (reindex || id !== options.id) this.#reindex(binding)
    else binding.shortcuts.forEach(refresh)
    if (options.capture) this.hasCapture = true
    this.#effects.notify({ type: 'binding', binding })
    this.changed(binding)
  }

  /**
   * Puts a binding's keys in the index: the user's, or else its own. Says whether another shortcut
   * has the same keys. Each `Shortcut` object enters the index only once, so the keys are copied,
   * unless they are `fresh` from the parser.
   */
  #reindex(binding: BindingData, fresh?: Shortcut[]): boolean {
    const { shortcuts: before, options, defaultShortcuts } = binding
    const keys = binding.spent
      ? []
      : (this.#userKeys(options, defaultShortcuts) ?? defaultShortcuts)
    const shortcuts =
      keys === fresh
        ? fresh
        : keys.map(({ steps, user }) => new StoredShortcut(steps, binding, user))
    let isShared = false
    binding.shortcuts = shortcuts
    for (let at = 0; at < shortcuts.length; at++)
      isShared = insert(this.index, shortcuts[at]!, this.#environment.platform) || isShared
    // The old shortcuts go last, so that a pending sequence keeps the nodes that it stands on.
    if (before.length) before.forEach(remove)
    if (options.capture) this.hasCapture = true
    this.version++
    return isShared
  }

  #userKeys(
    { id }: BindingOptions,
    keys: readonly ParsedShortcut[],
  ): readonly ParsedShortcut[] | undefined {
    return id === undefined ? id : this.#environment.userKeys?.(id, keys)
  }

  /** Applies `onConflict` to the keys that a binding gets. Gives the shortcuts that they replace. */
  #checkConflicts(
    binding: BindingData,
    keys: readonly ParsedShortcut[],
    options: BindingOptions,
    policy = options.onConflict ?? this.#environment.config.onConflict ?? 'warn',
  ): Shortcut[] {
    if (policy === 'allow' || this.#userKeys(options, keys)) return []
    const { layer } = binding
    // Two declared commands were checked against each other when they were declared.
    const skipsStandIns = binding.handler && this.declared.has(options.id!)
    const rivals = this.shortcutsOn(keys).filter(
      ({ binding: other, user }) =>
        other !== binding &&
        !user?.when &&
        (other.handler || !skipsStandIns) &&
        clashes(other, { layer, options }),
    )
    if (!rivals[0] || policy === 'replace') return rivals
    const where = layer.handle ? ` in the layer "${layer.handle.name}"` : ''
    const message = `"${rivals[0].text}" is already bound${where}. Set onConflict to "replace" or "allow" if that is meant.`
    if (policy === 'error') throw new Error(message)
    if (!isProduction()) console.warn(`keychart: ${message}`)
    return []
  }

  /** Ties a binding to the `id` and the `signal` in its options, or unties it. */
  #link(binding: BindingData, linked: boolean): void {
    const { id, signal } = binding.options
    signal?.[linked ? 'addEventListener' : 'removeEventListener']('abort', binding.handle.unbind)
    if (id === undefined) return
    const bindings = this.commands.get(id) ?? new Set()
    if (linked) this.commands.set(id, bindings.add(binding))
    else if (bindings.delete(binding) && !bindings.size) this.commands.delete(id)
    if (linked && binding.handler && this.declared.has(id)) this.unbind(this.#standInsFor(id))
  }

  #standInsFor(id: string): BindingData[] {
    return [...(this.commands.get(id) ?? [])].filter(({ handler }) => !handler)
  }

  #addStandIn(id: string | undefined, isNew?: boolean): void {
    const command = this.declared.get(id!)
    if (command && !this.commands.has(command.id))
      this.bind(
        this.layers.own,
        command.keys,
        undefined,
        command.options,
        isNew ? undefined : 'allow',
      )
  }
}
