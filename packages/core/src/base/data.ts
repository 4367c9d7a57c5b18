/** Narrowing for data of unknown shape. Readers get an empty value, never an exception. */
export type Data = Readonly<Record<string, unknown>>

const NOTHING: Data = Object.freeze({})
const keyLists = new WeakMap<Data, readonly string[]>()

export function isRecord(value: unknown): value is Data {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function isString(value: unknown): value is string {
  return typeof value === 'string'
}

export function isStrings(value: unknown): value is string[] {
  return Array.isArray(value) && value.every(isString)
}

export function record(value: unknown): Data {
  return isRecord(value) ? value : NOTHING
}

export function list(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : []
}

/** A string that says something: an empty one counts as absent. */
export function text(value: unknown): string | undefined {
  return isString(value) && value !== '' ? value : undefined
}

/** One string or a list of them, as a list. */
export function strings(value: unknown): string[] {
  return (Array.isArray(value) ? value : [value]).filter((item) => text(item) !== undefined)
}

/** Listing the keys of a large object costs a fifth of parsing it, so every format shares one list. */
export function keysOf(data: Data): readonly string[] {
  let keys = keyLists.get(data)
  if (!keys) {
    keys = Object.keys(data)
    keyLists.set(data, keys)
  }
  return keys
}

export function someValue(value: unknown, test: (item: unknown, key: string) => boolean): boolean {
  return isRecord(value) && keysOf(value).some((key) => test(value[key], key))
}

/** True for an object that has values, all of which pass. */
export function everyValue(value: unknown, test: (item: unknown, key: string) => boolean): boolean {
  if (!isRecord(value)) return false
  const keys = keysOf(value)
  return keys.length > 0 && keys.every((key) => test(value[key], key))
}

export function unique<T>(items: Iterable<T>): T[] {
  return [...new Set(items)]
}

/** Adds to the list under a key. */
export function addTo<K, V>(groups: Map<K, V[]>, key: K, value: V): void {
  const group = groups.get(key)
  if (group) group.push(value)
  else groups.set(key, [value])
}
