import { type ParentComponent, type ParentProps } from 'solid-js'
import * as shared from '../shared/index'
import { currentHost, withScope } from './host'

/** Gives the components below it your own keymap, or defaults. Primitives work without it. */
export const KeymapProvider: ParentComponent<shared.ProviderOptions> = (props) => {
  const { scope } = currentHost()
  return withScope(() => shared.provided(scope(), props), props)
}

/** The props of `<Shortcuts>`. */
export type ShortcutsProps<L = shared.ShortcutList> = ParentProps<shared.ShortcutsOptions<L>>

/** A layer for all that is inside it: its `bindings`, and the shortcuts and layers of its children. */
export function Shortcuts<const L extends shared.ShortcutList>(
  props: ShortcutsProps<shared.CheckedList<L>>,
): ReturnType<ParentComponent> {
  const host = currentHost()
  function options(): shared.UseLayerOptions {
    const { priority, active, exclusive, parent, activateOn } = props
    const target = 'target' in props && { target: (): never => props.target as never }
    return { priority, active, exclusive, parent, activateOn, ...target }
  }
  const layer = shared.followLayer(host, [(): string | undefined => props.name, options])
  shared.followShortcuts(host, () => props.bindings ?? [], { layer })
  return withScope(() => ({ ...host.scope(), layer }), props)
}
