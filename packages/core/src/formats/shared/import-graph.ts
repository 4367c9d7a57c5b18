import { type Data, keysOf } from '../../base/data.js'
import { once } from '../../base/memo.js'
import { plainKey } from '../../base/urls.js'
import type { Chunk, Entry } from '../model.js'

/** Finds the key that a reference means, though a tool has respelled the slashes or accents of one of the two. */
export function keyFinder(data: Data): (reference: string) => string {
  const respelled = once(() => new Map(keysOf(data).map((key) => [plainKey(key), key])))
  return (key) => (Object.hasOwn(data, key) ? key : (respelled().get(plainKey(key)) ?? key))
}

/**
 * Everything that `root` imports, each after its own imports, with `root` last.
 * It keeps its own stack, since an import chain can be deeper than the call stack.
 */
export function importOrder(root: string, importsOf: (key: string) => readonly string[]): string[] {
  const order: string[] = []
  const seen = new Set([root])
  const stack = [{ key: root, imports: importsOf(root), next: 0 }]
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const key = top.imports[top.next++]
    if (key === undefined) {
      order.push(top.key)
      stack.pop()
    } else if (!seen.has(key)) {
      seen.add(key)
      stack.push({ key, imports: importsOf(key), next: 0 })
    }
  }
  return order
}

/**
 * An entry whose styles and imports are collected when first asked for. Listing the entries needs neither,
 * and where entries import each other, collecting them for all takes quadratic time.
 */
export function lazyEntry(
  js: readonly string[],
  collect: () => Required<Pick<Entry, 'css' | 'imports'>>,
  more?: Pick<Chunk, 'assets' | 'later'>,
): Chunk {
  const lists = once(collect)
  return {
    js,
    ...more,
    get css() {
      return lists().css
    },
    get imports() {
      return lists().imports
    },
  }
}
