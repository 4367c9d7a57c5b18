/** Narrowing for data of unknown shape. Readers get an empty value, never an exception. */
export type Data = Readonly<Record<string, unknown>>

interface Nested {
  readonly keys: readonly string[]
  readonly values: readonly (Data | unknown[])[]
}

const NOTHING: Data = Object.freeze({})
/** V8 copies a shorter part of a string. */
const SHORTEST_SLICE = 13
const keyLists = new WeakMap<Data, readonly string[]>()
const nestedLists = new WeakMap<Data, Nested>()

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

export function isNested(value: unknown): value is Data | unknown[] {
  return typeof value === 'object' && value !== null
}

/** The values that are objects or lists, found in one pass that all formats share. A flat map has none. */
export function nestedIn(data: Data): Nested {
  let nested = nestedLists.get(data)
  if (!nested) {
    const all = keysOf(data)
    const values = all.map((key) => data[key])
    nested = values.every(isNested)
      ? { keys: all, values }
      : { keys: all.filter((_, index) => isNested(values[index])), values: values.filter(isNested) }
    nestedLists.set(data, nested)
  }
  return nested
}

/** As `someValue`, for a test that only an object or a list can pass. */
export function someNested(value: unknown, test: (item: unknown, key: string) => boolean): boolean {
  if (!isRecord(value)) return false
  const { keys, values } = nestedIn(value)
  return keys.some((key, index) => test(values[index], key))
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

export const lengthOf = ({ length }: string): number => length

export function unique<T>(items: Iterable<T>): T[] {
  return [...new Set(items)]
}

/** Adds to the list under a key. */
export function addTo<K, V>(groups: Map<K, V[]>, key: K, value: V): void {
  const group = groups.get(key)
  if (group) group.push(value)
  else groups.set(key, [value])
}

/**
 * The same text, for keeping. A slice of a larger string, such as a request's body, keeps all of that alive.
 * A property's name never does, and is as quick to compare as a literal.
 */
export function detached(text: string): string {
  if (text.length < SHORTEST_SLICE) return text
  const holder: Record<string, true> = Object.create(null)
  holder[text] = true
  return Object.keys(holder)[0] ?? text
}
