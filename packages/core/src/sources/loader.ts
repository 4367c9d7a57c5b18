import { Buffer } from 'node:buffer'
import { types } from 'node:util'
import { record } from '../base/data.js'
import { withDeadline } from '../base/deadline.js'
import { BundleTagsError, messageOf } from '../base/errors.js'
import type { HttpSettings } from './http.js'
import { type Change, type Content, digestOf, type Source, tooLarge } from './source.js'

type Limits = Pick<HttpSettings, 'maxBytes' | 'timeoutMs'>

const isThenable = (value: unknown): value is PromiseLike<unknown> => typeof record(value).then === 'function'

/** Data goes through text: later changes to the object cannot reach a snapshot, and a change shows. */
function contentOf(value: unknown, label: string): Content {
  if (typeof value === 'string' || types.isUint8Array(value)) return value
  if (types.isAnyArrayBuffer(value)) return new Uint8Array(value)
  try {
    return JSON.stringify(types.isModuleNamespaceObject(value) ? record(value).default : value) ?? 'null'
  } catch (cause) {
    if (cause instanceof RangeError) {
      const message = `The manifest ${label} is too large or nested too deep. Check that it is the right data.`
      throw new BundleTagsError('MANIFEST_TOO_LARGE', message, { cause })
    }
    const message = `The manifest ${label} is not plain data: ${messageOf(cause)}`
    throw new BundleTagsError('MANIFEST_INVALID', message, { cause })
  }
}

/** A function that returns data, text or bytes, at once or in a promise. */
export function loaderSource(load: () => unknown, label: string, limits: Limits): Source {
  let digest: string | undefined
  // Known only once it has been called, since a plain function may return a promise too.
  let isAsync = false

  const accept = (value: unknown, force: boolean): Change => {
    const content = contentOf(value, label)
    if (Buffer.byteLength(content) > limits.maxBytes) throw tooLarge(label, limits.maxBytes)
    const known = digest
    digest = digestOf(content)
    return digest === known && !force ? undefined : { source: label, content }
  }
  const fail = (cause: unknown): never => {
    throw new BundleTagsError('MANIFEST_UNREACHABLE', `The manifest's loader failed: ${messageOf(cause)}`, { cause })
  }
  const call = (): unknown => {
    try {
      return load()
    } catch (cause) {
      return fail(cause)
    }
  }

  return {
    label,
    get isAsync() {
      return isAsync
    },
    read(force) {
      const result = call()
      if (!isThenable(result)) return accept(result, force)
      isAsync = true
      return withDeadline(limits.timeoutMs, () => result).then((value) => accept(value, force), fail)
    },
  }
}

/** Data that was parsed already. It is taken once, so that `cache: false` does not copy it for every page. */
export function dataSource(data: unknown, limits: Limits): Source {
  const source = loaderSource(() => data, '(data)', limits)
  return { ...source, read: (force) => (force ? source.read(true) : undefined) }
}
