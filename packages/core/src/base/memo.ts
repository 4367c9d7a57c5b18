import { detached } from './data.js'

/** Most nodes have one child, which is kept outside the map and found by one comparison. */
interface Node {
  readonly key: unknown
  value: unknown
  first: Node | undefined
  others: Map<unknown, Node> | undefined
}

/** In characters. With the data kept beside them, a full memo holds a few megabytes. */
const BUDGET = 1_000_000
/** Results that all hold one large part, such as a build's import map, get room for this many, up to a bound. */
const ROOM = { results: 64, most: 8_000_000 }
const NODE_WEIGHT = 150

const emptyNode = (key?: string): Node => ({ key, value: undefined, first: undefined, others: undefined })

function childOf({ first, others }: Node, key: unknown): Node | undefined {
  return first?.key === key ? first : others?.get(key)
}

function addChild(node: Node, key: string): Node {
  const child = emptyNode(detached(key))
  if (node.first) node.others = (node.others ?? new Map()).set(child.key, child)
  else node.first = child
  return child
}

/**
 * Results by a kind and a list of keys. Keys are walked rather than joined, so a hit allocates nothing.
 * When full it starts afresh: a flood of one-off keys then costs a few recomputations, and no memory.
 */
export class Memo {
  #root = emptyNode()
  #weight = 0
  #budget = BUDGET

  get<T>(kind: string, keys: readonly unknown[]): T | undefined {
    let node = childOf(this.#root, kind)
    for (let i = 0; node !== undefined && i < keys.length; i++) node = childOf(node, keys[i])
    return node?.value as T | undefined
  }

  set<T>(kind: string, keys: readonly string[], value: T, size: number): T {
    // One large result, such as an inlined bundle, must not evict its neighbours on every page.
    this.#budget = Math.max(this.#budget, size * 4, Math.min(size * ROOM.results, ROOM.most))
    if (this.#weight + size > this.#budget) {
      this.#root = emptyNode()
      this.#weight = 0
    }
    let node = this.#root
    for (const key of [kind, ...keys]) {
      node = childOf(node, key) ?? addChild(node, key)
      this.#weight += key.length + NODE_WEIGHT
    }
    this.#weight += size
    node.value = value
    return value
  }
}

/** Makes its value when that is first asked for. */
export function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined
  return () => {
    made ??= { value: make() }
    return made.value
  }
}
