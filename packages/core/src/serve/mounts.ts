// A manifest gives URLs, and no word of which part is the output folder. The files on disk show it.
import { addTo } from '../base/data.js'
import { withoutQuery } from '../base/file-types.js'
import { looksHashed } from '../manifest/hashed-names.js'
import { everyFileOf } from '../manifest/listings.js'
import type { Snapshot } from '../manifest/snapshot.js'
import { decodePath, folderOf } from './paths.js'

export interface Mounts {
  /** The URL paths at which the output folder appears, the longest first. */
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

const ORIGIN_RE = /^(?:https?:)?\/\/[^/]*/i
/** A folder's files share their prefix, so a few of them settle it. */
const FILES_TRIED = 8

const pathOf = (url: string): string | undefined => decodePath(withoutQuery(url).replace(ORIGIN_RE, ''))

/** The prefix of one folder's URLs. It may rest on a namesake if all that fits is a name with no folder and no hash. */
function matchOnDisk(snapshot: Snapshot, files: readonly Listed[]): Match | undefined {
  let match: Match | undefined
  for (const { url, urlPath } of files.slice(0, FILES_TRIED)) {
    const inner = snapshot.disk.innerPathOf(url)
    if (inner === undefined || !urlPath.endsWith(`/${inner}`)) continue
    const prefix = urlPath.slice(0, -inner.length)
    const isStated = [snapshot.prefix, '/'].includes(folderOf(withoutQuery(url)))
    if (isStated || inner.includes('/') || looksHashed(inner)) return { prefix, mayBeNamesake: false }
    match ??= { prefix, mayBeNamesake: true }
  }
  return match
}

export function mountsOf(snapshot: Snapshot, isProject: boolean): Mounts {
  const byFolder = new Map<string, Listed[]>()
  for (const file of everyFileOf(snapshot.model)) {
    const url = snapshot.locate(file)
    const urlPath = pathOf(url)
    if (urlPath?.startsWith('/')) addTo(byFolder, folderOf(withoutQuery(url)), { file, url, urlPath })
  }

  const matches = [...byFolder].map(([url, files]) => ({ url, files, match: matchOnDisk(snapshot, files) }))
  // A namesake may be the server's own app.js, or share its name with a library on a public CDN.
  const hasOwnFiles = matches.some(({ url, match }) => match && (!match.mayBeNamesake || !ORIGIN_RE.test(url)))
  const folders = matches.map(({ url, files, match }) => {
    const isDoubted = match?.mayBeNamesake && (isProject || (hasOwnFiles && ORIGIN_RE.test(url)))
    return { url, files, prefix: isDoubted ? undefined : match?.prefix }
  })
  // As whole URLs, so that a library on a public CDN falls under none of them.
  const bases = folders.flatMap(({ url, prefix }) => (prefix ? [{ origin: ORIGIN_RE.exec(url)?.[0], prefix }] : []))
  if (
    bases.length === 0 ||
    folders.some(({ url, prefix }) => !prefix && url.startsWith(snapshot.prefix) && snapshot.prefix !== '/')
  ) {
    bases.push({ origin: ORIGIN_RE.exec(snapshot.prefix)?.[0], prefix: pathOf(snapshot.prefix) ?? '/' })
  }

  const listed = new Map<string, string>()
  for (const { url, files, prefix: found } of folders) {
    const fits = ({ origin, prefix }: (typeof bases)[number]): boolean =>
      origin === ORIGIN_RE.exec(url)?.[0] && (pathOf(url) ?? '').startsWith(prefix)
    const prefix = found ?? bases.find(fits)?.prefix
    if (prefix) for (const { file, urlPath } of files) listed.set(urlPath.slice(prefix.length), file)
  }
  return {
    prefixes: [...new Set(bases.map(({ prefix }) => prefix))].sort((a, b) => b.length - a.length),
    listed,
    isCertain: folders.some(({ prefix }) => prefix !== undefined),
  }
}
