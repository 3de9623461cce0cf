// npm runs `postprepare` after it has installed a clone's dependencies, which is how a git URL gets
// built. The usual `prepare` would stay in the tarball's package.json, where npm warns apps of it.
// pnpm and Yarn 4 build in `prepack`. Yarn 1 builds only a package that has `prepare`.
import { execSync } from 'node:child_process'
import { existsSync } from 'node:fs'

if (existsSync('node_modules/tsup')) execSync('tsup', { stdio: 'inherit' })
else console.warn('keychart is not built, since its dev dependencies are not installed.')
