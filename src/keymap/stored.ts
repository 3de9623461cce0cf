// Makes the objects that the registry stores.
import { alternativesOf, type Keys } from '../parser/keys'
import { parseSteps } from '../parser/parse'
import { shortcutText, type Step } from '../parser/step'
import type { BindingOptions, Handler } from '../routing/binding-api'
import type {
  BindingData,
  LayerData,
  Node,
  ParsedShortcut,
  Shortcut,
  UserOptions,
} from '../routing/bindings'

const NONE: readonly never[] = []

export function createBinding(
  serial: number,
  layer: LayerData,
  handler: Handler | undefined,
  ownOptions: BindingOptions,
  options: BindingOptions,
): BindingData {
  return {
    serial,
    layer,
    handler,
    ownOptions,
    options,
    defaultShortcuts: NONE,
    shortcuts: NONE,
    actor: undefined,
    spent: false,
    removed: false,
    slot: 0,
    // The handle refers to the binding, so the registry sets it straight afterwards.
    handle: undefined!,
  }
}

/** A class, so that the text is spelled only when it is asked for. */
export class StoredShortcut<Owner = BindingData> {
  declare readonly steps: readonly Step[]
  declare readonly binding: Owner
  declare readonly user: UserOptions | undefined
  declare node: Node | undefined
  declare private spelled: string | undefined

  // Plain assignments are much faster than field declarations, and thousands are made at once.
  constructor(steps: readonly Step[], binding: Owner, user?: UserOptions) {
    this.steps = steps
    this.binding = binding
    this.user = user
    this.node = this.spelled = undefined
  }

  get text(): string {
    return (this.spelled ??= shortcutText(this.steps))
  }
}

/** Reads whatever `bind` takes as keys. Two spellings of one shortcut give it once. */
export function parseKeys(keys: Keys): ParsedShortcut[]
export function parseKeys(keys: Keys, binding: BindingData): Shortcut[]
export function parseKeys(keys: Keys, binding?: BindingData): ParsedShortcut[] {
  if (typeof keys === 'string') return [new StoredShortcut(parseSteps(keys), binding)]
  return alternativesOf(keys)
    .map((text) => new StoredShortcut(parseSteps(text), binding))
    .filter(({ text }, at, all) => all.findIndex((other) => other.text === text) === at)
}

export const textsOf = (shortcuts: readonly ParsedShortcut[]): string[] =>
  shortcuts.map(({ text }) => text)
