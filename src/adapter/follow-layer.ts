import type { Host } from './host'
import type { LayerHandle } from './layer-handle'
import { createLayerSlot, type UseLayerOptions } from './layer-slot'
import { readOptions } from './read-options'

/** The arguments of a layer. Its name is for devtools and help screens, and can be left out. */
export type LayerArguments<O> = [name: string, options?: O] | [options?: O]

export const nameAndOptions = <O>([first, second]: LayerArguments<O>): [string?, O?] =>
  typeof first === 'string' ? [first, second] : [undefined, first ?? second]

/** Keeps a layer for as long as the host is mounted. */
export function followLayer(host: Host, args: LayerArguments<unknown>): LayerHandle {
  const [name, options] = nameAndOptions(args)
  const slot = createLayerSlot()
  host.follow(
    () => ({ scope: host.scope(), name, options: readOptions<UseLayerOptions>(host, options) }),
    slot,
  )
  return slot.handle
}
