import { nameTable } from './names'

/** The valid name that is the fewest edits from a folded word. Swapping two letters is one edit. */
export function nearestName(word: string): string | undefined {
  let nearest: string | undefined
  let least = Infinity
  for (const [spelling, name] of nameTable()) {
    const edits = distance(word.slice(0, 24), spelling)
    // On a tie, a canonical name wins: "entr" is likelier to mean "Enter" than "Entf".
    const score = edits + (spelling === name.toLowerCase() ? 0 : 0.5)
    if (spelling.length > 1 && score < least) [nearest, least] = [name, score]
  }
  return nearest
}

function distance(a: string, b: string): number {
  const rows: number[][] = []
  for (let i = 0; i <= a.length; i++) {
    const row: number[] = (rows[i] = [i])
    const cost = (up: number, j: number): number => rows[i - up]?.[j] ?? Infinity
    for (let j = 1; j <= b.length; j++)
      row[j] = Math.min(
        cost(0, j - 1) + 1,
        cost(1, j) + 1,
        cost(1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1),
        a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? cost(2, j - 2) + 1 : Infinity,
      )
  }
  return rows[a.length]![b.length]!
}
