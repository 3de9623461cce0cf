import { destroy } from '@ember/destroyable'
import { capabilities as helperCapabilities, setHelperManager } from '@ember/helper'
import { capabilities as modifierCapabilities, setModifierManager } from '@ember/modifier'
import type { HelperLike, ModifierLike } from '@glint/template'
import { createHost, type EmberHost } from './host'

/** What a template passes. Reading an argument tracks it. */
export interface Args {
  readonly positional: readonly unknown[]
  readonly named: Readonly<Record<string, unknown>>
}

/** What a helper's constructor gives. Only a generic constructor lets Glint check the keys. */
export type Helper<Positional extends unknown[], Named, Return> = InstanceType<
  HelperLike<{ Args: { Positional: Positional; Named: Named }; Return: Return }>
>

/** The same for a modifier. */
export type Modifier<Positional extends unknown[], Named> = InstanceType<
  ModifierLike<{ Element: Element; Args: { Positional: Positional; Named: Named } }>
>

/** Makes a helper. `setUp` runs once for each use, and may give the getter of its value. */
export function defineHelper<T>(
  name: string,
  setUp: (host: EmberHost, args: Args) => (() => unknown) | void,
): T {
  type Use = { readonly host: EmberHost; readonly value: (() => unknown) | void }
  const manager = (owner: object | undefined): object => ({
    capabilities: helperCapabilities('3.23', { hasValue: true, hasDestroyable: true }),
    createHelper(_: object, args: Args): Use {
      const host = createHost(owner)
      return { host, value: setUp(host, args) }
    },
    getValue({ host, value }: Use): unknown {
      host.update()
      return value?.()
    },
    getDestroyable: ({ host }: Use) => host,
    getDebugName: () => name,
  })
  return setHelperManager(manager as never, {}) as T
}

/** Makes `definition` a modifier. `setUp` runs once for each element. */
export function defineModifier<T>(
  definition: object,
  setUp: (host: EmberHost, element: Element, args: Args) => void,
): T {
  const manager = (owner: object): object => ({
    capabilities: modifierCapabilities('3.22'),
    createModifier: () => createHost(owner),
    installModifier(host: EmberHost, element: Element, args: Args): void {
      setUp(host, element, args)
      host.update()
    },
    updateModifier: (host: EmberHost) => host.update(),
    destroyModifier: destroy,
  })
  return setModifierManager(manager as never, definition) as T
}
