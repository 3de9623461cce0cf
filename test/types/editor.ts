import { join } from 'node:path'
import ts from 'typescript'

const root = join(import.meta.dirname, '../..')
const file = join(root, 'test/types/unsaved.ts')

/** The TypeScript language service on one unsaved file that starts with `prelude`. */
export function createEditor(prelude) {
  let text = ''
  let version = 0
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile)
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root)
  const service = ts.createLanguageService({
    ...ts.sys,
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ ...options, pathsBasePath: root }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => String(name === file ? version : 0),
    getScriptSnapshot: (name) =>
      ts.ScriptSnapshot.fromString(name === file ? text : (ts.sys.readFile(name) ?? '')),
  })
  const type = (code) => {
    text = `${prelude}\n${code}`
    version++
  }
  return {
    /** Each error, with the source text that it underlines. */
    errors(code) {
      type(code)
      return [
        ...service.getSyntacticDiagnostics(file),
        ...service.getSemanticDiagnostics(file),
      ].map(({ start, length, messageText }) => ({
        at: text.slice(start, start + length),
        message: ts.flattenDiagnosticMessageText(messageText, '\n'),
      }))
    },
    /** How many pairs of types the compiler compares to check `code`, which is most of its work. */
    comparisons(code) {
      type(code)
      service.getSemanticDiagnostics(file)
      return service.getProgram().getRelationCacheSizes().assignable
    },
    /** What is offered at the `‸` in `code`. */
    completions(code) {
      type(code.replace('‸', ''))
      const position = prelude.length + 1 + code.indexOf('‸')
      return service.getCompletionsAtPosition(file, position, {})?.entries.map(({ name }) => name)
    },
  }
}
