// package.json accepts any version of each framework, so that an app with an old one can still
// install keychart for its core. Each adapter therefore checks the version when it is first used.
//
// For the same reason an adapter imports its framework with `import * as`. A named import that an
// old version lacks would fail the app's build, before the check could name the cause.
//
// webpack fails the build even for `module.name`. The adapters for React and Svelte get around that
// with `newExport`. Those for Vue and Angular cannot, since every app would lose the tree shaking of
// its framework. They give the import a name that states the version, and webpack prints that name:
// "export 'afterRenderEffect' (imported as 'keychartNeedsAngular19') was not found".

/** Reads an export so that no bundler checks it. This keeps the whole module in a bundle. */
export const newExport = <M extends object, K extends keyof M>(module: M, name: K): M[K] =>
  module[name]

/** The error of an adapter whose framework is older than `needed`. */
export const tooOldError = (framework: string, needed: string, found = 'an older version'): Error =>
  new Error(
    `keychart/${framework.toLowerCase()} needs ${framework} ${needed} or later, but this app has ${found}. ` +
      `Upgrade ${framework}, or use createKeymap from "keychart", which works with any version.`,
  )

/** Throws if the version `found` is older than `needed`, which is a major and a minor version. */
export function requireVersion(framework: string, needed: string, found: string): void {
  const [major, minor] = found.split('.').map(Number) as [number, number]
  const [neededMajor, neededMinor] = needed.split('.').map(Number) as [number, number]
  if ((major - neededMajor || minor - neededMinor) < 0) throw tooOldError(framework, needed, found)
}
