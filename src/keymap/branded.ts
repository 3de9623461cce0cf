/**
 * A prototype that names its objects. Vue, Svelte and Solid wrap plain objects in deep proxies,
 * through which a handle loses its identity and its private fields. These they leave alone.
 */
export const branded = (name: string): object => ({ [Symbol.toStringTag]: name })
