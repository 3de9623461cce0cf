import { writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { rollup } from 'rollup'
import { dts } from 'rollup-plugin-dts'
import ts from 'typescript'
import { toCommonJsPaths } from './finish-modules'

/**
 * Writes the `.d.ts` and `.d.cts` files. One program serves all entries, and it is asked only for
 * the files that public types lead to, so the statecharts' types are never worked out.
 */
export async function buildDeclarations(
  entries: Record<string, string>,
  outDir: string,
): Promise<void> {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile)
  const { options, fileNames } = ts.parseJsonConfigFileContent(
    { ...config, include: ['src'] },
    ts.sys,
    resolve(),
    { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true },
  )
  const host = ts.createCompilerHost(options)
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors
  const program = ts.createProgram(fileNames, options, host)
  const asDeclaration = (source: string): string => resolve(source).replace(/\.ts$/, '.d.ts')
  const sourceOf = (declaration: string): string => declaration.replace(/\.d\.ts$/, '.ts')

  function emit(declaration: string): string {
    const file = program.getSourceFile(sourceOf(declaration))
    if (!file) throw new Error(`${sourceOf(declaration)} is not part of the program.`)
    let text = ''
    const { diagnostics } = program.emit(file, (_, written) => (text = written))
    if (diagnostics.length) throw new Error(ts.formatDiagnostics(diagnostics, host))
    return text
  }

  const bundle = await rollup({
    input: Object.fromEntries(
      Object.entries(entries).map(([name, source]) => [name, asDeclaration(source)]),
    ),
    plugins: [
      {
        name: 'emit-declarations',
        resolveId(id, importer) {
          if (!importer) return id
          if (!id.startsWith('.')) return false
          const { resolvedModule } = ts.resolveModuleName(id, sourceOf(importer), options, ts.sys)
          return resolvedModule && asDeclaration(resolvedModule.resolvedFileName)
        },
        load: emit,
      },
      dts(),
    ],
    // The plugin warns of each type that no entry exports. test/package finds those that do harm.
    onwarn({ code, message }) {
      if (!/^(CIRCULAR_DEPENDENCY|UNUSED_EXTERNAL_IMPORT|PLUGIN_WARNING)$/.test(code ?? ''))
        throw new Error(message)
    },
  })
  const { output } = await bundle.generate({
    hoistTransitiveImports: false,
    entryFileNames: '[name].d.ts',
    chunkFileNames: 'types-[hash].d.ts',
  })
  for (const file of output) {
    if (file.type !== 'chunk') continue
    const path = join(outDir, file.fileName)
    writeFileSync(path, file.code)
    writeFileSync(path.replace(/\.ts$/, '.cts'), toCommonJsPaths(file.code))
  }
}
