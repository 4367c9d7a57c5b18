import { type Filling, filledTag, openingsWith } from './blanks.js'
import { lineOf } from './print.js'
import { isInline, type NonceKind, type Tag } from './tag.js'

/** Escaped, and empty where there is none. */
export type Nonces = Readonly<Record<NonceKind, string>>

interface BlockOptions {
  readonly unique?: boolean
  readonly isKept?: boolean
  readonly isFromVite?: boolean
  readonly filled?: { readonly draft: Block; readonly filling: Filling }
}

const WEIGHT_OF_A_TAG = 150

/** A call may have given the tag a nonce of its own, or none. */
export function nonceKindOf(tag: Tag): NonceKind | undefined {
  return 'nonce' in tag.attributes ? undefined : tag.nonce
}

/** The tags of one helper call. They are printed once, and serve every page that makes that call. */
export class Block {
  /** False for a call with `unique: false`. */
  readonly unique: boolean
  /** False for one that is made for a single page. It must have no file twice. */
  readonly isKept: boolean
  /** Its tags are of a Vite build or dev server, which reads a page's nonce from a `<meta>`. */
  readonly needsNonceMeta: boolean
  readonly hasInline: boolean
  /** The block that `filling` was put into, or else itself. */
  readonly draft: Block
  readonly filling: Filling | undefined
  readonly #draftTags: readonly Tag[]
  #filledTags: readonly Tag[] | undefined
  #html: string | undefined
  /** The HTML, cut inside the quotes of each nonce. */
  #parts: readonly string[] | undefined
  #led: { readonly lead: Block; readonly both: Block } | undefined

  constructor(tags: readonly Tag[], { unique = true, isKept = true, isFromVite = false, filled }: BlockOptions = {}) {
    this.#draftTags = tags
    this.draft = filled?.draft ?? this
    this.filling = filled?.filling
    this.unique = unique
    this.isKept = isKept
    this.needsNonceMeta = isFromVite && tags.some(({ nonce }) => nonce)
    this.hasInline = tags.some(isInline)
  }

  /** Most pages only print a filled block, and never need these. */
  get tags(): readonly Tag[] {
    const { filling } = this
    if (filling) this.#filledTags ??= this.#draftTags.map((tag) => filledTag(tag, filling))
    return this.#filledTags ?? this.#draftTags
  }

  /** Roughly its size in memory. */
  get weight(): number {
    return this.tags.reduce((sum, tag) => sum + lineOf(tag).whole.length + WEIGHT_OF_A_TAG, 0)
  }

  /** This draft as one page has it. */
  filledWith(filling: Filling | undefined): Block {
    if (!filling) return this
    const { unique, needsNonceMeta: isFromVite } = this
    return new Block(this.#draftTags, { unique, isKept: false, isFromVite, filled: { draft: this, filling } })
  }

  /** The two as one block, which is quicker to print than each in turn. */
  after(lead: Block): Block {
    if (this.filling) return this.draft.after(lead.draft).filledWith(this.filling)
    if (this.#led?.lead !== lead) {
      this.#led = { lead, both: new Block([...lead.tags, ...this.tags], { isKept: this.isKept }) }
    }
    return this.#led.both
  }

  /** Its HTML for one page. `markOf` gives a further attribute for a tag, with its leading space. */
  print(nonces: Nonces | undefined, markOf?: (tag: Tag) => string): string {
    const { filling } = this
    if (!nonces && !markOf && !filling) {
      this.#html ??= this.tags.map((tag) => lineOf(tag).whole).join('\n')
      return this.#html
    }
    if (nonces?.script && nonces.script === nonces.style && !markOf && this.isKept) {
      this.#parts ??= this.#cutAtNonces()
      return this.#parts.join(nonces.script)
    }
    const attributes = { script: nonceAttribute(nonces?.script), style: nonceAttribute(nonces?.style) }
    const filledOpening = filling && openingsWith(filling)
    let html = ''
    this.#draftTags.forEach((tag, index) => {
      const { opening, rest } = lineOf(tag)
      const kind = nonceKindOf(tag)
      const further = (kind ? attributes[kind] : '') + (markOf?.(this.tags[index] as Tag) ?? '')
      html += (index === 0 ? '' : '\n') + (filledOpening?.(tag) ?? opening) + further + rest
    })
    return html
  }

  #cutAtNonces(): string[] {
    const parts: string[][] = [[]]
    for (const [index, tag] of this.tags.entries()) {
      const { opening, rest } = lineOf(tag)
      const hasNonce = nonceKindOf(tag) !== undefined
      parts.at(-1)?.push(index === 0 ? '' : '\n', opening, hasNonce ? ' nonce="' : rest)
      if (hasNonce) parts.push(['"', rest])
    }
    return parts.map((pieces) => pieces.join(''))
  }
}

function nonceAttribute(nonce: string | undefined): string {
  return nonce ? ` nonce="${nonce}"` : ''
}
