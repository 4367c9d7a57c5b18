import { relative, sep } from 'node:path'
import { isByProduct, lastSegment, withoutQuery } from '../base/file-types.js'
import { filesBelow } from '../sources/disk.js'
import { looksRandom } from './hashed-names.js'
import { builtFilesOf } from './listings.js'
import { ManifestFiles } from './manifest-files.js'
import { canonical } from './name-index.js'
import type { Snapshot } from './snapshot.js'

const HIDDEN_RE = /(?:^|\/)(?:\.|\/|$)/

/** Vite copies `public/` into the build, and lists none of it. */
function publicFileOf(snapshot: Snapshot, name: string): string | undefined {
  const { disk, origin } = snapshot
  if (origin.format !== 'vite' || disk.folder === undefined) return undefined
  const given = canonical(name)
  const path = withoutQuery(given)
  const real = HIDDEN_RE.test(path) ? undefined : disk.fileAt(path)
  if (real === undefined) return undefined
  const manifests = new ManifestFiles(disk.folder, snapshot, () => [])
  const inner = relative(disk.release ?? disk.folder, real).replaceAll(sep, '/')
  if (HIDDEN_RE.test(inner) || manifests.includes(path) || manifests.includes(inner)) return undefined
  return `./${path.replaceAll('%', '%25')}${given.slice(path.length)}`
}

/** The file for an asset's name: one that the manifest names, else one of Vite's public files. */
export function findAsset(snapshot: Snapshot, name: string): string | undefined {
  return snapshot.names.asset(name) ?? publicFileOf(snapshot, name)
}

/** Those public files' names. Hashed files that the manifest omits, such as workers, change with every build. */
export function publicNamesOf(snapshot: Snapshot): string[] {
  const { disk, origin, model } = snapshot
  if (origin.format !== 'vite' || disk.release === undefined) return []
  const built = new Set(builtFilesOf(model))
  const isOwnName = (path: string): boolean => !built.has(path) && !isByProduct(path) && !looksRandom(lastSegment(path))
  return [...filesBelow(disk.release)].filter(
    (path) => isOwnName(path) && !snapshot.names.has('asset', path) && publicFileOf(snapshot, path),
  )
}
