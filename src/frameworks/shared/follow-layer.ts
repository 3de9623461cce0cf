import type { Host } from './host'
import type { LayerHandle } from './layer-handle'
import { createLayerSlot, type UseLayerOptions } from './layer-slot'
import { read, readOptions, type MaybeGetter } from './read-options'

/**
 * The arguments of a layer. Its name is for devtools and help screens, and can be left out.
 * A name that changes needs options after it, since a lone function gives the options.
 */
export type LayerArguments<O, Name = MaybeGetter<string | undefined>> =
  [name: string] | [name: Name, options: O | undefined] | [options?: O]

export const nameAndOptions = <O, Name>(args: LayerArguments<O, Name>): [(Name | string)?, O?] =>
  (args.length > 1 || typeof args[0] === 'string' ? args : [undefined, args[0]]) as [Name, O]

/** Keeps a layer for as long as the host is mounted. */
export function followLayer(host: Host, args: LayerArguments<unknown, unknown>): LayerHandle {
  const [name, options] = nameAndOptions(args)
  const slot = createLayerSlot()
  host.follow(
    () => ({
      scope: host.scope(),
      name: read(host, name) as string | undefined,
      options: readOptions<UseLayerOptions>(host, options),
    }),
    slot,
  )
  return slot.handle
}
