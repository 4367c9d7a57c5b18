// Core finds a file by any ending of its URL. With --public-path, only one place is right.
import { realpathSync } from 'node:fs'
import { join } from 'node:path'
import { unescape as decodeLeniently } from 'node:querystring'
import { shortPath } from './terminal.js'

const ORIGIN_RE = /^(?:https?:\/\/?|(?:[a-z]+:)?\/\/)([^/]+)/i

export const hostOf = (url: string): string | undefined => ORIGIN_RE.exec(url)?.[1]?.toLowerCase()

function segmentsOf(url: string): string[] {
  const [path = ''] = url.replaceAll('\\', '/').replace(ORIGIN_RE, '').split(/[?#]/, 1)
  return path
    .split('/')
    .filter((segment) => segment !== '' && segment !== '.')
    .map((segment) => decodeLeniently(segment))
}

function realPathOf(path: string): string | undefined {
  try {
    return realpathSync.native(path)
  } catch {
    return undefined
  }
}

/** Gives a function that says why a URL does not lead to the file that was found for it, if it does not. */
export function urlChecker(
  publicPath: string | undefined,
  outputDir: string,
): (url: string, found: string) => string | undefined {
  if (publicPath === undefined || publicPath === 'auto') return () => undefined
  const prefix = segmentsOf(publicPath)
  const folder = realPathOf(outputDir) ?? outputDir
  const advice = `Check that ${shortPath(outputDir)} is the folder served at ${publicPath}, or set --output-dir.`

  return (url, found) => {
    const segments = segmentsOf(url)
    const isUnderPrefix = prefix.every((segment, index) => segments[index] === segment)
    const expected = isUnderPrefix ? join(folder, segments.slice(prefix.length).join('/')) : undefined
    if (expected !== undefined && (expected === found || realPathOf(expected) === found)) return undefined
    // How another host lays out its files is not ours to know.
    if (hostOf(url) !== undefined && hostOf(url) !== hostOf(publicPath)) return undefined
    const place = expected === undefined ? `is not under ${publicPath}` : `leads to ${shortPath(expected)}`
    return `${place}, but the file is ${shortPath(found)}. ${advice}`
  }
}
