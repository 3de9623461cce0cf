/** A command that was stopped because it would have hung the page. */
export class VimError extends Error {
  override readonly name = 'VimError'
}
