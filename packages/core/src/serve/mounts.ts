// A manifest gives URLs, and no word of which part is the output folder. The files on disk show it.
import { addTo, unique } from '../base/data.js'
import { encodeUrl, originOf, pathOf, withoutQuery } from '../base/urls.js'
import { hashedNamesOf } from '../manifest/hashed-names.js'
import { everyFileOf } from '../manifest/listings.js'
import type { Snapshot } from '../manifest/snapshot.js'
import { folderOf } from '../sources/disk-paths.js'

export interface Mounts {
  /** The URL paths at which the output folder appears, as its URLs spell them, the longest first. */
  readonly prefixes: readonly string[]
  /** Each listed file by its path in the output folder, as the manifest spells it. */
  readonly listed: ReadonlyMap<string, string>
  /** False while some of the files are not on disk, so that their place is a guess. */
  readonly isCertain: boolean
}

interface Listed {
  readonly file: string
  readonly url: string
  readonly urlPath: string
}

interface Match {
  readonly prefix: string
  readonly mayBeNamesake: boolean
}

const LONGEST_PATH = 2048
/** A folder's files share their prefix, so a few of them settle it. */
const FILES_TRIED = 8

/** A URL's path, decoded once. An encoded slash is no part of any file's name. */
export function decodePath(path: string): string | undefined {
  if (path.length > LONGEST_PATH || /%2f/i.test(path)) return undefined
  try {
    return decodeURIComponent(path)
  } catch {
    return undefined
  }
}

/** The paths in the output folder that a request's path may mean. A guard on `/~me/` does not see `/%7Eme/`. */
export function pathsAt(urlPath: string, { prefixes }: Mounts): string[] {
  return prefixes.flatMap((prefix) => (urlPath.startsWith(prefix) && decodePath(urlPath.slice(prefix.length))) || [])
}

/** A decoded prefix as `url` spells it. */
function spellingOf(prefix: string, url: string): string {
  const folders = pathOf(url).split('/', prefix.split('/').length - 1)
  return encodeUrl(`${folders.join('/')}/`)
}

/** The prefix of one folder's URLs. It may rest on a namesake if all that fits is a name with no folder and no hash. */
function matchOnDisk(snapshot: Snapshot, files: readonly Listed[]): Match | undefined {
  let match: Match | undefined
  for (const { file, url, urlPath } of files.slice(0, FILES_TRIED)) {
    const inner = snapshot.disk.innerPathOf(url)
    if (inner === undefined || !urlPath.endsWith(`/${inner}`)) continue
    const prefix = urlPath.slice(0, -inner.length)
    const isStated = [snapshot.prefix, '/'].includes(folderOf(withoutQuery(url)))
    if (isStated || inner.includes('/') || hashedNamesOf(snapshot).isHashed(file))
      return { prefix, mayBeNamesake: false }
    match ??= { prefix, mayBeNamesake: true }
  }
  return match
}

export function mountsOf(snapshot: Snapshot, isProject: boolean): Mounts {
  const byFolder = new Map<string, Listed[]>()
  for (const file of everyFileOf(snapshot.model)) {
    const url = snapshot.locate(file)
    const urlPath = decodePath(pathOf(url))
    if (urlPath?.startsWith('/')) addTo(byFolder, folderOf(withoutQuery(url)), { file, url, urlPath })
  }

  const matches = [...byFolder].map(([url, files]) => ({ url, files, match: matchOnDisk(snapshot, files) }))
  // A namesake may be the server's own app.js, or share its name with a library on a public CDN.
  const hasOwnFiles = matches.some(({ url, match }) => match && (!match.mayBeNamesake || originOf(url) === ''))
  const folders = matches.map(({ url, files, match }) => {
    const isDoubted = match?.mayBeNamesake && (isProject || (hasOwnFiles && originOf(url) !== ''))
    return { url, files, prefix: isDoubted ? undefined : match?.prefix }
  })
  // As whole URLs, so that a library on a public CDN falls under none of them.
  const bases = folders.flatMap(({ url, prefix }) => (prefix ? [{ url, prefix }] : []))
  if (
    bases.length === 0 ||
    folders.some(({ url, prefix }) => !prefix && url.startsWith(snapshot.prefix) && snapshot.prefix !== '/')
  ) {
    bases.push({ url: snapshot.prefix, prefix: decodePath(pathOf(snapshot.prefix)) ?? '/' })
  }

  const listed = new Map<string, string>()
  for (const { url, files, prefix: found } of folders) {
    const fits = (base: (typeof bases)[number]): boolean =>
      originOf(base.url) === originOf(url) && (decodePath(pathOf(url)) ?? '').startsWith(base.prefix)
    const prefix = found ?? bases.find(fits)?.prefix
    if (prefix) for (const { file, urlPath } of files) listed.set(urlPath.slice(prefix.length), file)
  }
  return {
    prefixes: unique(bases.map(({ url, prefix }) => spellingOf(prefix, url))).sort((a, b) => b.length - a.length),
    listed,
    isCertain: folders.some(({ prefix }) => prefix !== undefined),
  }
}
