const CORE = 'parser|platform|routing|machines|keymap|recorder|replay'
const HOST = '^src/keymap/plugin-host\\.ts$'

/** A rule that lets a core folder import only itself and the folders named. */
const only = (folder, ...allowed) => ({
  name: `${folder}-imports`,
  severity: 'error',
  from: { path: `^src/${folder}/` },
  to: { path: '^src/', pathNot: `^src/(${[folder, ...allowed].join('|')})/` },
})

module.exports = {
  forbidden: [
    only('parser'),
    only('platform', 'parser'),
    only('routing', 'parser'),
    only('machines', 'parser', 'routing'),
    only('keymap', 'parser', 'platform', 'routing', 'machines'),
    {
      name: 'plugins-use-the-host',
      severity: 'error',
      from: { path: '^src/(recorder|replay)/' },
      to: { path: '^src/', pathNot: ['^src/($1|parser|platform|routing|machines)/', HOST] },
    },
    {
      name: 'features-use-entries',
      severity: 'error',
      from: { path: `^src/(?!(?:${CORE}|frameworks)/)([^/]+)/` },
      to: {
        path: '^src/',
        pathNot: [
          '^src/$1/',
          '^src/index\\.ts$',
          '^src/[^/]+/index\\.ts$',
          HOST,
          // The elements share the palette's search and focus helpers.
          '^src/palette/',
        ],
      },
    },
    {
      name: 'adapters-use-entries',
      severity: 'error',
      from: { path: '^src/frameworks/([^/]+)/' },
      to: {
        path: '^src/',
        pathNot: [
          '^src/frameworks/($1/|shared/index\\.ts$)',
          '^src/index\\.ts$',
          '^src/[^/]+/index\\.ts$',
          HOST,
          // Through the elements' entry, their registration would move to a chunk that bundlers drop.
          '^src/elements/define\\.ts$',
        ],
      },
    },
    {
      name: 'core-needs-xstate-alone',
      severity: 'error',
      from: { path: `^src/((${CORE})/|index\\.ts)` },
      to: { pathNot: ['^src/', 'node_modules/xstate/'] },
    },
    {
      name: 'no-cycles',
      severity: 'error',
      from: {},
      to: { circular: true },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
  },
}
