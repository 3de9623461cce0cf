import { nameTable } from './names'

/** The valid name within three edits of a folded word. Swapping two letters is one edit. */
export function nearestName(word: string): string | undefined {
  let nearest: string | undefined
  // A name that is further off would be no help.
  let least = 4
  for (const [spelling, name] of nameTable()) {
    if (spelling.length < 2 || Math.abs(spelling.length - word.length) >= least) continue
    // On a tie, a canonical name wins: "entr" is likelier to mean "Enter" than "Entf".
    const score = editDistance(word, spelling, least) + (spelling === name.toLowerCase() ? 0 : 0.5)
    if (score < least) [nearest, least] = [name, score]
  }
  return nearest
}

/** The number of edits between two words. It gives up at `limit`, since most names are far off. */
export function editDistance(a: string, b: string, limit: number): number {
  let older: number[] = []
  let above: number[] = []
  for (let i = 0; i <= a.length; i++) {
    const row = [i]
    for (let j = 1; j <= b.length; j++)
      row[j] = i
        ? Math.min(
            row[j - 1]! + 1,
            above[j]! + 1,
            above[j - 1]! + +(a[i - 1] !== b[j - 1]),
            a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? older[j - 2]! + 1 : 99,
          )
        : j
    if (Math.min(...row) >= limit) return limit
    older = above
    above = row
  }
  return above[b.length]!
}
