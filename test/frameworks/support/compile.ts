import { transformAsync, transformSync } from '@babel/core'
import { Preprocessor } from 'content-tag'
import { transformSync as transpile } from 'esbuild'
import { compile as compileSvelte } from 'svelte/compiler'
import { compileScript, parse } from 'vue/compiler-sfc'

/** Turns a component into TypeScript with its framework's own compiler, for a page or a server. */
export async function compile(framework, path, source, server) {
  if (path.endsWith('.vue')) {
    const compilerOptions = { isCustomElement: (tag) => tag.startsWith('keychart-') }
    const { descriptor, errors } = parse(source, {
      filename: path,
      templateParseOptions: compilerOptions,
    })
    if (errors.length) throw errors[0]
    const options = {
      id: path,
      inlineTemplate: true,
      templateOptions: { ssr: server, ssrCssVars: [], compilerOptions },
    }
    return compileScript(descriptor, options).content
  }
  if (path.endsWith('.svelte')) {
    const generate = server ? 'server' : 'client'
    const { js, warnings } = compileSvelte(source, { filename: path, generate, dev: !server })
    if (warnings.length) throw new Error(`${path}: ${warnings[0].message}`)
    return js.code
  }
  if (path.endsWith('.gts')) {
    const { code } = new Preprocessor().process(source, { filename: path })
    const parserOpts = { plugins: ['typescript', 'decorators-legacy'] }
    const plugins = ['ember-template-compilation']
    return (await transformAsync(code, { filename: path, plugins, parserOpts, configFile: false }))
      .code
  }
  if (!path.endsWith('.tsx')) return source
  if (framework !== 'solid')
    return transpile(source, { loader: 'tsx', jsx: 'automatic', jsxImportSource: framework }).code
  return transformSync(transpile(source, { loader: 'tsx', jsx: 'preserve' }).code, {
    presets: [['solid', { generate: server ? 'ssr' : 'dom', hydratable: true }]],
    configFile: false,
  }).code
}
