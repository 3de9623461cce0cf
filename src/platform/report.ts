declare const process: { env: { NODE_ENV?: string } }

/** Shows an error as an uncaught one would be shown, without stopping anything. */
export const reportUncaught = (error: unknown): void =>
  (globalThis.reportError ?? console.error)(error)

/** Bundlers replace the expression. Where nothing has and there is no `process`, it throws. */
export function isProduction(): boolean {
  try {
    return process.env.NODE_ENV === 'production'
  } catch {
    return false
  }
}
