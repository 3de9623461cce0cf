// npm runs this before it packs, and after it installs a clone, which is how a git URL gets built.
import { execSync } from 'node:child_process'
import { existsSync } from 'node:fs'

const isInstall = ['ci', 'install'].includes(process.env.npm_command)

if (isInstall && !existsSync('node_modules/tsup'))
  console.warn('keychart is not built, since its dev dependencies are not installed.')
else execSync('tsup', { stdio: 'inherit' })
