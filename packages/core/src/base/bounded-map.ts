/** A map for keys that may come from requests. When it is full, a new key pushes out the oldest. */
export class BoundedMap<Key, Value> extends Map<Key, Value> {
  readonly #mostKeys: number

  constructor(mostKeys: number) {
    super()
    this.#mostKeys = mostKeys
  }

  override set(key: Key, value: Value): this {
    super.set(key, value)
    if (this.size > this.#mostKeys) this.delete(this.keys().next().value as Key)
    return this
  }
}
