/** Tells a listener of each new item, also of those that came before it listened. */
export class Feed<Item> {
  readonly #items = new Set<Item>()
  readonly #listeners: ((item: Item) => void)[] = []

  add(item: Item): void {
    if (this.#items.has(item)) return
    this.#items.add(item)
    for (const listener of this.#listeners) listener(item)
  }

  watch(listener: (item: Item) => void): void {
    this.#listeners.push(listener)
    for (const item of this.#items) listener(item)
  }
}
