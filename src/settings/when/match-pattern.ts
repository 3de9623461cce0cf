import type { Pattern, PatternNode } from './parse-pattern'

type PlaceTest = (place: number) => boolean

interface State {
  readonly next: State[]
  /** Whether it can be passed at a place between two characters. */
  readonly allows?: PlaceTest
  /** If it takes a character: whether it takes the one after a place. */
  readonly takes?: PlaceTest
  /** The last place at which it was entered. */
  seenAt?: number
}

/**
 * What `RegExp.test` answers, in time linear in the text. Imported patterns run on key presses,
 * and a backtracking engine can spend hours on `/(a+)+$/`, so all paths are followed at once.
 * The built-in engine only ever judges one character or anchor.
 */
export function matchPattern({ root, flags }: Pattern, text: string): boolean {
  const offsets = [0]
  for (const char of flags.includes('u') ? text : text.split(''))
    offsets.push(offsets.at(-1)! + char.length)
  const tests = new Map<PatternNode, PlaceTest>()

  function testOf(node: Extract<PatternNode, { source: string } | { kind: 'look' }>): PlaceTest {
    let test = tests.get(node)
    if (test) return test
    if (node.kind === 'look') {
      // One pass against its direction answers a lookaround for every place.
      const found = endsOfMatches(node.body, !node.behind)
      test = (place): boolean => found.has(place) !== node.negated
    } else {
      const sticky = new RegExp(node.source, `${flags}y`)
      test = (place): boolean => {
        sticky.lastIndex = offsets[place]!
        return sticky.test(text)
      }
    }
    tests.set(node, test)
    return test
  }

  /** The first state of `node`, built to go on to `then`. */
  function build(node: PatternNode, then: State, backward: boolean): State {
    const before = (next: State, part: PatternNode): State => build(part, next, backward)
    switch (node.kind) {
      case 'character':
        return { next: [then], takes: testOf(node) }
      case 'anchor':
      case 'look':
        return { next: [then], allows: testOf(node) }
      case 'choice':
        return { next: node.parts.map((part) => before(then, part)) }
      case 'sequence':
        return backward ? node.parts.reduce(before, then) : node.parts.reduceRight(before, then)
      case 'repeat': {
        let first = then
        let copies = node.max
        if (copies === Infinity) {
          const loop: State = { next: [then] }
          const body = before(loop, node.body)
          loop.next.push(body)
          first = node.min ? body : loop
          copies = node.min - 1
        }
        for (let copy = copies; copy > 0; copy--) {
          first = before(first, node.body)
          if (copy > node.min) first = { next: [first, then] }
        }
        return first
      }
    }
  }

  /** The places where a match of `node` ends, wherever it began. */
  function endsOfMatches(node: PatternNode, backward: boolean): Set<number> {
    const done: State = { next: [] }
    const first = build(node, done, backward)
    const ends = new Set<number>()
    const last = offsets.length - 1
    let entering: State[] = []
    for (let count = 0; count <= last; count++) {
      const place = backward ? last - count : count
      const moved: State[] = []
      for (let state: State | undefined = first; state; state = entering.pop()) {
        if (state.seenAt === place) continue
        state.seenAt = place
        if (state === done) ends.add(place)
        else if (!state.takes) {
          if (state.allows?.(place) ?? true) entering.push(...state.next)
        } else if (count < last && state.takes(backward ? place - 1 : place))
          moved.push(...state.next)
      }
      entering = moved
    }
    return ends
  }

  return endsOfMatches(root, false).size > 0
}
