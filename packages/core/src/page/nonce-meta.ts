import { Block, type Nonces } from '../html/block.js'
import type { NonceKind } from '../html/tag.js'
import { fileTag } from '../tags/file-tags.js'

const metaFor = (kind: NonceKind): Block => new Block([fileTag('meta', { property: 'csp-nonce' }, kind)])
const METAS = { script: metaFor('script'), style: metaFor('style') }

/** Vite reads this for the tags that it adds at run time. It has room for one nonce, and styles need it most. */
export function nonceMetaFor(block: Block, nonces: Nonces | undefined): Block | undefined {
  if (!nonces || !block.needsNonceMeta) return undefined
  if (nonces.style) return METAS.style
  return nonces.script ? METAS.script : undefined
}
