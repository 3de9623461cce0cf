// Rewrites the report in api/ from the declarations in dist/. With --check, it only compares.
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor'
import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'

const REPORT = 'keychart.api.md'
const isCheck = process.argv.includes('--check')
const { exports } = JSON.parse(readFileSync('package.json', 'utf8'))
if (!existsSync('dist/index.d.ts')) throw new Error('Run "npm run build" first.')

// One namespace for each entry, in one report, so that a type which they share is listed once.
const namespaces = Object.entries(exports).flatMap(([path, { import: files }]) =>
  files
    ? `export * as keychart${path.slice(1).replaceAll('/', '_')} from ${JSON.stringify(resolve(files.default))}`
    : [],
)
const folder = mkdtempSync(join(tmpdir(), 'keychart-api-'))
const entry = join(folder, 'entries.d.ts')
writeFileSync(entry, namespaces.join('\n'))
mkdirSync('api', { recursive: true })

const config = ExtractorConfig.prepare({
  packageJsonFullPath: resolve('package.json'),
  configObject: {
    projectFolder: resolve(),
    mainEntryPointFilePath: entry,
    newlineKind: 'lf',
    compiler: {
      overrideTsconfig: {
        files: [entry],
        compilerOptions: { module: 'preserve', target: 'es2022', types: [], skipLibCheck: true },
      },
    },
    apiReport: {
      enabled: true,
      reportFileName: REPORT,
      reportFolder: resolve('api'),
      reportTempFolder: folder,
      includeForgottenExports: true,
    },
    messages: { compilerMessageReporting: { default: { logLevel: 'error' } } },
  },
})
const { succeeded, apiReportChanged } = Extractor.invoke(config, {
  localBuild: !isCheck,
  messageCallback: (message) => (message.handled = message.logLevel !== 'error'),
})
if (isCheck && apiReportChanged) {
  const files = [join('api', REPORT), join(folder, REPORT)]
  spawnSync('git', ['--no-pager', 'diff', '--no-index', ...files], { stdio: 'inherit' })
  console.error('The public API has changed. If that is meant, run "npm run api" and commit api/.')
}
rmSync(folder, { recursive: true })
process.exitCode = succeeded ? 0 : 1
