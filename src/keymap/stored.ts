// The objects that the registry stores. They are classes since thousands are made at once.
import { alternativesOf, type Keys } from '../parser/keys'
import { parseSteps } from '../parser/parse'
import { shortcutText, type Step } from '../parser/step'
import type { Binding, BindingOptions, Handler } from '../routing/binding-api'
import type {
  BindingData,
  LayerData,
  Node,
  ParsedShortcut,
  Shortcut,
  UserOptions,
} from '../routing/bindings'

const NONE: readonly never[] = []

export class StoredBinding implements BindingData {
  readonly handle: Binding
  defaultShortcuts: readonly ParsedShortcut[] = NONE
  shortcuts: readonly Shortcut[] = NONE
  actor: BindingData['actor']
  spent = false
  removed = false

  constructor(
    readonly serial: number,
    readonly layer: LayerData,
    public handler: Handler | undefined,
    public ownOptions: BindingOptions,
    public options: BindingOptions,
    handles: { createHandle(binding: BindingData): Binding },
  ) {
    this.handle = handles.createHandle(this)
  }
}

export class StoredShortcut<Owner = BindingData> {
  node: Node | undefined
  #text: string | undefined

  constructor(
    readonly steps: readonly Step[],
    readonly binding: Owner,
    readonly user?: UserOptions,
  ) {}

  /** Spelled only when it is asked for. */
  get text(): string {
    return (this.#text ??= shortcutText(this.steps))
  }
}

/** Reads whatever `bind` takes as keys. Two spellings of one shortcut give it once. */
export function parseKeys(keys: Keys): ParsedShortcut[]
export function parseKeys(keys: Keys, binding: BindingData): Shortcut[]
export function parseKeys(keys: Keys, binding?: BindingData): ParsedShortcut[] {
  const parse = (text: string): ParsedShortcut => new StoredShortcut(parseSteps(text), binding)
  return typeof keys === 'string'
    ? [parse(keys)]
    : alternativesOf(keys)
        .map(parse)
        .filter(({ text }, at, all) => all.findIndex((other) => other.text === text) === at)
}

export const textsOf = (shortcuts: readonly ParsedShortcut[]): string[] =>
  shortcuts.map(({ text }) => text)
