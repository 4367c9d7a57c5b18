import { relative, sep } from 'node:path'
import { codeKindOf, isByProduct } from '../base/file-types.js'
import { escapePercent, lastSegment, withoutQuery } from '../base/urls.js'
import { filesBelow } from '../sources/disk.js'
import { isPublicPath } from '../sources/disk-paths.js'
import { hashedNamesOf } from './hashed-names.js'
import { builtFilesOf } from './listings.js'
import { ManifestFiles } from './manifest-files.js'
import { canonical } from './name-index.js'
import type { Snapshot } from './snapshot.js'

/** Vite copies `public/` into the build, and lists none of it. `inner` is where the file really is in that folder. */
function publicFileOf(snapshot: Snapshot, name: string): { file: string; inner: string } | undefined {
  const { disk, origin } = snapshot
  if (origin.format !== 'vite' || disk.folder === undefined) return undefined
  const given = canonical(name)
  const path = withoutQuery(given)
  const real = isPublicPath(path) ? disk.fileAt(path) : undefined
  if (real === undefined) return undefined
  const manifests = new ManifestFiles(disk.folder, snapshot, () => [])
  const inner = relative(disk.release ?? disk.folder, real).replaceAll(sep, '/')
  if (!isPublicPath(inner) || manifests.includes(path) || manifests.includes(inner)) return undefined
  return { file: `./${escapePercent(given)}`, inner }
}

/** The file for an asset's name: one that the manifest names, else one of Vite's public files. */
export function findAssetToRead(snapshot: Snapshot, name: string): string | undefined {
  return snapshot.names.asset(name) ?? publicFileOf(snapshot, name)?.file
}

/** The same for a helper that gives its URL. A file server then warns if it would keep the file back. */
export function findAsset(snapshot: Snapshot, name: string): string | undefined {
  const listed = snapshot.names.asset(name)
  if (listed !== undefined && !isByProduct(listed)) return listed
  const found =
    listed === undefined
      ? publicFileOf(snapshot, name)
      : { file: listed, inner: snapshot.disk.innerPathOf(snapshot.locate(listed)) }
  if (found?.inner !== undefined) snapshot.settings.linkedFiles.add(found.inner)
  return found?.file
}

/** Those public files' names. Hashed files that the manifest omits, such as workers, change with every build. */
export function publicNamesOf(snapshot: Snapshot): string[] {
  const { disk, origin, model } = snapshot
  if (origin.format !== 'vite' || disk.release === undefined) return []
  const built = new Set(builtFilesOf(model))
  const names = hashedNamesOf(snapshot)
  const isHashed = (path: string): boolean =>
    names.hasRandomHash(lastSegment(path)) ||
    (path.startsWith('assets/') && codeKindOf(path) === 'js' && names.hasShape(lastSegment(path)))
  const isOwnName = (path: string): boolean => !built.has(path) && !isByProduct(path) && !isHashed(path)
  return [...filesBelow(disk.release, { dotFiles: true })].filter(
    (path) => isOwnName(path) && !snapshot.names.has('asset', path) && publicFileOf(snapshot, path),
  )
}
