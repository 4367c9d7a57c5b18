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
