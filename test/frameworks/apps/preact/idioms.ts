import { options } from 'preact'

/** Drops the layout effects of the next commit, as Preact 10 does when one of them throws. */
export function dropNextEffects() {
  const commit = options.__c
  options.__c = (_, components) => {
    options.__c = commit
    for (const component of components) component.__h = []
  }
}
