// A built page has tags of its own, which a policy with a nonce would block.
import type { Block, Nonces } from '../html/block.js'
import type { Edit } from '../html/edits.js'
import type { NonceKind } from '../html/tag.js'
import { attributesOf, nonceEditOf, type Token } from '../html/tokens.js'
import { everyFileOf } from '../manifest/listings.js'
import type { Snapshot } from '../manifest/snapshot.js'

function urlsOf(snapshot: Snapshot): ReadonlySet<string> {
  const known = snapshot.recall<Set<string>>('all urls', [])
  if (known) return known
  const urls = everyFileOf(snapshot.model).flatMap((file) => [snapshot.locate(file), snapshot.url(file)])
  return snapshot.remember('all urls', [], new Set(urls), urls.join('').length)
}

/** The document's scripts and links that load a file of the build, or of the block that is being added. */
export function buildsOwnTags(html: string, tokens: readonly Token[], snapshot: Snapshot, block: Block): Token[] {
  const added = block.tags.map(({ attributes }) => attributes.src ?? attributes.href)
  return tokens.filter((token) => {
    const url = attributesOf(html, token)[token.name === 'script' ? 'src' : 'href']
    return url !== undefined && (added.includes(url) || urlsOf(snapshot).has(url))
  })
}

function kindOf(html: string, token: Token): NonceKind | undefined {
  if (token.name === 'script') return 'script'
  const { rel = '', as } = attributesOf(html, token)
  if (rel === 'modulepreload' || as === 'script') return 'script'
  return /stylesheet|preload|prefetch/.test(rel) ? 'style' : undefined
}

export function nonceEdits(html: string, tokens: readonly Token[], nonces: Nonces): Edit[] {
  return tokens.flatMap((token) => {
    const kind = token.name === 'meta' ? undefined : kindOf(html, token)
    const nonce = token.name === 'meta' ? nonces.style || nonces.script : kind && nonces[kind]
    return nonce ? [nonceEditOf(html, token, nonce)] : []
  })
}
