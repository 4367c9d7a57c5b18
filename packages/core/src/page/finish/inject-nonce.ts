// A built page has tags of its own, which a policy with a nonce would block.
import type { Block, Nonces } from '../../html/block.js'
import type { Edit } from '../../html/edits.js'
import type { NonceKind } from '../../html/tag.js'
import { attributesOf, nonceEditOf, type Token } from '../../html/tokens.js'
import { everyFileOf } from '../../manifest/listings.js'
import type { Snapshot } from '../../manifest/snapshot.js'

function urlsOf(snapshot: Snapshot): ReadonlySet<string> {
  const spellingsOf = (file: string): string[] => [snapshot.locate(file), snapshot.url(file)]
  const collect = () => new Set(everyFileOf(snapshot.model).flatMap(spellingsOf))
  return snapshot.remember('all urls', [], collect, (urls) => [...urls].join('').length)
}

/** Vite's `transformIndexHtml` adds a time to the URL of a script that has been edited, which is the same file. */
export function loadingAttributesOf(html: string, token: Token, { model }: Snapshot): ReturnType<typeof attributesOf> {
  const attributes = attributesOf(html, token)
  return model.devTools && attributes.src ? { ...attributes, src: attributes.src.replace(/\?t=\d+$/, '') } : attributes
}

/** The document's scripts and links that load a file of the build, or of the block that is being added. */
export function buildsOwnTags(html: string, tokens: readonly Token[], snapshot: Snapshot, block: Block): Token[] {
  const added = block.tags.map(({ attributes }) => attributes.src ?? attributes.href)
  const { hostless, pageHost } = snapshot
  const isBuilt = (url: string): boolean =>
    urlsOf(hostless).has(url) || (url.startsWith(`${pageHost}/`) && urlsOf(hostless).has(url.slice(pageHost.length)))
  return tokens.filter((token) => {
    const url = loadingAttributesOf(html, token, snapshot)[token.name === 'script' ? 'src' : 'href']
    return url !== undefined && (added.includes(url) || isBuilt(url))
  })
}

function nonceKindAt(html: string, token: Token): NonceKind | undefined {
  if (token.name === 'script') return 'script'
  const { rel = '', as } = attributesOf(html, token)
  if (rel === 'modulepreload' || as === 'script') return 'script'
  return /stylesheet|preload|prefetch/.test(rel) ? 'style' : undefined
}

export function nonceEdits(html: string, tokens: readonly Token[], nonces: Nonces): Edit[] {
  return tokens.flatMap((token) => {
    const kind = token.name === 'meta' ? undefined : nonceKindAt(html, token)
    const nonce = token.name === 'meta' ? nonces.style || nonces.script : kind && nonces[kind]
    return nonce ? [nonceEditOf(html, token, nonce)] : []
  })
}
