/** A text, a cursor in it, and the keys to type there. */
export interface Edit {
  readonly topic: string
  readonly text: string
  readonly cursor: number
  readonly keys: string
}

const PROSE = [
  'a',
  'end of story',
  'one two  three   four',
  'snake_case kebab-case camelCase 42',
  'The quick brown fox jumps over the lazy dog.',
  'Größe café naïve déjà vu',
  '  return user.name + " of " + team_id',
  'if (ready) { start("now", [1, 2, 3]) }',
  '    let x = f(a, g(b), c)',
  'list[index] = { id: 7, tags: ["a", "b"] }',
  'const total = items.reduce((sum, n) => sum + n, 0)',
  'function area(w, h) {\n  const size = w * h\n  return size\n}',
  '',
  '',
]
const AWKWARD = [
  '  ',
  'trailing  ',
  '\tcall(\n\t\tone,\n\t)',
  "say 'it', then '' and ()",
  'да нет 日本語',
]

/** Gives the function that draws a whole number below a limit. */
export const seededRandom =
  (seed: number) =>
  (limit: number): number =>
    Math.floor(((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * limit)

/**
 * Seeded random edits. The plain ones have the eleven shapes of `test/fixtures/vim.jsonl`. With
 * `mixed`, each is three commands of any shape, on texts with tabs, blank ends and other scripts.
 */
export function randomEdits(total: number, seed: number, mixed: boolean): Edit[] {
  const below = seededRandom(seed)
  const pick = <Item>(items: readonly Item[]): Item => items[below(items.length)] as Item
  const oneOf = (words: string): string => pick(words.split(' '))
  const maybe = (keys: string): string => (below(3) ? '' : keys)

  const count = (): string => maybe(oneOf('2 3 4'))
  const find = (): string => oneOf('f F t T') + pick([...'aeont ,('])
  const motion = (): string =>
    below(5) === 0
      ? count() + find()
      : below(4) === 0
        ? oneOf('0 ^ $ %')
        : count() + oneOf('h j k l w w b b e e W B E ge gg G { }')
  const operator = (): string => oneOf('d d d y gu gU g~ > <lt>')
  const object = (): string => oneOf('i a') + oneOf(`w w w W ( ) [ ] { } " ' p`)
  const typing = (): string => `${pick(['x', 'new', 'a b', 'Hi 5'])}<Esc>`
  const action = (): string =>
    pick([
      count() + oneOf('x X rz ~ J'),
      oneOf('D J'),
      maybe('2') + oneOf('i a I A o O') + typing(),
      oneOf('s S C cc cw ce c$ ciw') + typing(),
    ])
  const change = (): string =>
    below(3) ? oneOf('x rz dw daw dd >> gUw') : oneOf('i A ciw') + typing()

  const shapes: Record<string, () => string> = {
    motion: () => motion() + motion() + maybe(motion()),
    find: () => find() + oneOf('; , 2;') + maybe('d;'),
    operator: () => maybe('2') + operator() + motion(),
    linewise: () => maybe('2') + oneOf('dd yy >> <lt><lt> guu gUU g~~') + maybe(oneOf('p P')),
    object: () => oneOf('d d y gU') + object(),
    action: () => action() + maybe(action()),
    register: () =>
      oneOf('"a "b') +
      oneOf('dd yy de yw') +
      motion() +
      maybe(oneOf('x "_dw')) +
      count() +
      oneOf('p P "ap "aP "bp'),
    visual: () =>
      oneOf('v V') +
      motion() +
      maybe('o') +
      maybe(motion()) +
      oneOf('d y u U ~ > <lt> <Esc> cnew<Esc>'),
    dot: () => `${change()}${motion()}${maybe('2')}.`,
    undo: () => change() + motion() + change() + oneOf('u uu u<C-r>'),
    macro: () => `qa${change()}${oneOf('j l w')}q${maybe('2')}@a${maybe('@@')}`,
  }
  const command = (): string =>
    pick([
      pick(Object.values(shapes)),
      (): string => count() + operator() + object(),
      (): string => oneOf('v V') + maybe(motion()) + count() + object() + oneOf('d y U <Esc>'),
      (): string => oneOf('. 2. u <C-r> p P ; ,'),
    ])()

  const topics = Object.entries(shapes)
  const lines = mixed ? [...PROSE, ...AWKWARD] : PROSE
  return Array.from({ length: total }, (_, index) => {
    const text = Array.from({ length: 3 + below(3) }, () => pick(lines)).join('\n')
    // Normal mode rests on a character, or on an empty line.
    const cursor = pick([...text.matchAll(/.|^$/gm)]).index
    if (mixed) return { topic: 'mixed', text, cursor, keys: command() + command() + command() }
    const [topic = '', shape = motion] = topics[index % topics.length] ?? []
    return { topic, text, cursor, keys: shape() }
  })
}
