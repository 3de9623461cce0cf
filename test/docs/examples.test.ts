import { join } from 'node:path'
import ts from 'typescript'
import { beforeAll, expect, test } from 'vitest'
import { PAGES, read, ROOT, tokensOf } from './pages'

const EXTENSIONS = {
  ts: 'ts',
  typescript: 'ts',
  tsx: 'tsx',
  js: 'js',
  javascript: 'js',
  jsx: 'jsx',
}
// "… implicitly has an 'any' type", which JavaScript cannot help.
const isImplicitAny = ({ code }) => code >= 7005 && code <= 7053

function examplesOf(page, text) {
  let offset = 0
  return tokensOf(text, 'code').flatMap(({ lang, text: code }) => {
    const extension = EXTENSIONS[lang?.split(' ')[0]]
    if (!extension) return []
    offset = text.indexOf('\n', text.indexOf(`\`\`\`${lang}\n`, offset)) + 1
    const line = text.slice(0, offset).split('\n').length
    const file = join(ROOT, `${page}.${line}.${extension}`).replaceAll('\\', '/')
    return [{ page, line, code, file }]
  })
}

// The framework pages need each framework's own compiler, so their tests are with the adapters.
const pages = PAGES.filter((page) => !page.startsWith('docs/frameworks/'))
const WRONG =
  "```ts\nimport { createKeymap } from 'keychart'\ncreateKeymap().bind('Ctlr+S', () => {})\n```"
const examples = [
  ...pages.flatMap((page) => examplesOf(page, read(page))),
  ...examplesOf('wrong.md', WRONG),
]

let program
beforeAll(() => {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile)
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT, {
    allowJs: true,
    checkJs: true,
    jsx: ts.JsxEmit.ReactJSX,
    lib: ['lib.esnext.d.ts', 'lib.dom.d.ts', 'lib.dom.iterable.d.ts'],
    moduleDetection: ts.ModuleDetectionKind.Force,
  })
  const codes = new Map(examples.map(({ file, code }) => [file, code]))
  const host = ts.createCompilerHost(options)
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors
  host.readFile = (file) => codes.get(file) ?? ts.sys.readFile(file)
  const ambient = fileNames.filter((file) => file.endsWith('.d.ts'))
  program = ts.createProgram([...ambient, ...codes.keys()], options, host)
})

const errorsIn = (page) =>
  examples
    .filter((example) => example.page === page)
    .flatMap(({ file, line }) => {
      const source = program.getSourceFile(file)
      return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)]
        .filter((error) => !(/\.jsx?$/.test(file) && isImplicitAny(error)))
        .map(({ start, messageText }) => {
          const at = line + source.getLineAndCharacterOfPosition(start).line
          return `${page}:${at} ${ts.flattenDiagnosticMessageText(messageText, '\n')}`
        })
    })

test.each(pages.filter((page) => examples.some((example) => example.page === page)))(
  'the examples of %s type-check',
  (page) => expect(errorsIn(page)).toEqual([]),
)

test('a wrong example is found, by its line', () => {
  expect(errorsIn('wrong.md')).toEqual([expect.stringMatching(/^wrong\.md:3 .*Ctlr/s)])
})
