import { createHash } from 'node:crypto'
import { closeSync, openSync, readSync } from 'node:fs'
import type { Inventory, InventoryFile } from '@bundletags/core'
import { hostOf, urlChecker } from './check-urls.js'
import { shortPath, withProgress } from './terminal.js'

interface FileFinding {
  readonly type: 'missing-file' | 'wrong-url' | 'wrong-integrity'
  readonly url: string
  readonly message: string
}

export interface FileResults {
  readonly checked: number
  /** Files on other hosts, which no build of this folder wrote. */
  readonly external: number
  readonly findings: readonly FileFinding[]
}

const WRONG_INTEGRITY = 'does not match its integrity hash, so browsers will block it'
const STRONGEST_FIRST = ['sha512', 'sha384', 'sha256']

/** One buffer for all files: allocating one for each costs more than hashing a small file does. */
const buffer = Buffer.allocUnsafe(256 * 1024)

function digestOf(path: string, algorithm: string): Buffer {
  const hash = createHash(algorithm)
  const file = openSync(path, 'r')
  try {
    for (let size = readSync(file, buffer); size > 0; size = readSync(file, buffer))
      hash.update(buffer.subarray(0, size))
  } finally {
    closeSync(file)
  }
  return hash.digest()
}

/** As in a browser: only the strongest algorithm counts, and any one of its hashes may match. */
function matchesIntegrity(path: string, integrity: string): boolean {
  const hashes = integrity.split(/\s+/)
  const algorithm = STRONGEST_FIRST.find((name) => hashes.some((hash) => hash.startsWith(`${name}-`)))
  if (!algorithm) return true
  const actual = digestOf(path, algorithm)
  const digests = hashes
    .filter((hash) => hash.startsWith(algorithm))
    .map((hash) => hash.slice(algorithm.length + 1).replace(/\?.*/, ''))
  return digests.some((digest) => actual.equals(Buffer.from(digest, 'base64')))
}

export function checkFiles({ files, outputDir = '' }: Inventory, publicPath: string | undefined): FileResults {
  const all = files()
  // A build on a CDN has files on disk for that host. A library from a public CDN has none.
  const ownHosts = new Set(all.filter(({ path }) => path !== undefined).map(({ url }) => hostOf(url)))
  if (publicPath !== undefined && hostOf(publicPath)) ownHosts.add(hostOf(publicPath))
  const own = all.filter(({ url }) => ownHosts.size === 0 || hostOf(url) === undefined || ownHosts.has(hostOf(url)))

  const faultOfUrl = urlChecker(publicPath, outputDir)
  const examine = ({ url, path, integrity }: InventoryFile): FileFinding[] => {
    if (path === undefined) return [{ type: 'missing-file', url, message: `is missing from ${shortPath(outputDir)}` }]
    const message = faultOfUrl(url, path)
    if (message !== undefined) return [{ type: 'wrong-url', url, message }]
    if (integrity === undefined || matchesIntegrity(path, integrity)) return []
    return [{ type: 'wrong-integrity', url, message: `${WRONG_INTEGRITY} (${shortPath(path)})` }]
  }
  const findings = withProgress('Checking files', own, examine).flat()
  return { checked: own.length, external: all.length - own.length, findings }
}
