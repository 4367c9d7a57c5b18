import { invalid } from '../base/checks.js'
import { Manifests } from '../store/manifests.js'

/** A property rather than a WeakMap entry, so that it survives `{ ...assets }`. */
export const MANIFESTS = Symbol('bundletags manifests')

export function manifestsOf(assets: unknown, caller: string): Manifests {
  const manifests: unknown = Object(assets)[MANIFESTS]
  if (manifests instanceof Manifests) return manifests
  throw invalid(`The assets given to ${caller}`, 'the result of createAssets()', assets)
}
