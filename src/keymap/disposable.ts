declare global {
  // Declared here as well, so that the types work without the `esnext.disposable` library.
  interface SymbolConstructor {
    readonly dispose: unique symbol
  }
}

/** Works with `using`. */
export interface SelfDisposing {
  [Symbol.dispose](): void
}

/** Where the runtime has no such symbol, compilers of `using` look for the registered one. */
export const disposeKey = (): typeof Symbol.dispose =>
  Symbol.dispose ?? Symbol.for('Symbol.dispose')
