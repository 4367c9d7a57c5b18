import { type Halves, printTag } from './print.js'
import { isInline, type NonceKind, type Tag } from './tag.js'

/** Escaped, and empty where there is none. */
export type Nonces = Readonly<Record<NonceKind, string>>

interface BlockOptions {
  readonly unique?: boolean
  readonly xhtml?: boolean
  readonly isKept?: boolean
  readonly isVites?: boolean
}

/** A tag's HTML: whole, and cut where further attributes can go. */
interface Line {
  readonly whole: string
  readonly halves: Halves
}

const WEIGHT_OF_A_TAG = 150

/** One tag can be in many blocks, and inlined text is costly to escape. */
const lines = new WeakMap<Tag, Line>()

function lineOf(tag: Tag, xhtml: boolean): Line {
  const known = xhtml ? undefined : lines.get(tag)
  if (known) return known
  // Joined, not added up: a flat string is cheaper for every page that uses it.
  const [opening, rest] = printTag(tag, xhtml)
  const whole = [opening, rest].join('')
  const line: Line = { whole, halves: [whole.slice(0, opening.length), whole.slice(opening.length)] }
  if (!xhtml) lines.set(tag, line)
  return line
}

/** A call may have given the tag a nonce of its own, or none. */
export function nonceKindOf(tag: Tag): NonceKind | undefined {
  return 'nonce' in tag.attributes ? undefined : tag.nonce
}

/** The tags of one helper call. They are printed once, and serve every page that makes that call. */
export class Block {
  readonly tags: readonly Tag[]
  /** False for a call with `unique: false`. */
  readonly unique: boolean
  /** False for one that is made for a single page. It must have no file twice. */
  readonly isKept: boolean
  /** Its tags are of a Vite build or dev server, which reads a page's nonce from a `<meta>`. */
  readonly needsNonceMeta: boolean
  readonly hasInline: boolean
  readonly #xhtml: boolean
  #html: string | undefined
  /** The HTML, cut inside the quotes of each nonce. */
  #parts: readonly string[] | undefined
  #led: { readonly lead: Block; readonly both: Block } | undefined

  constructor(
    tags: readonly Tag[],
    { unique = true, xhtml = false, isKept = true, isVites = false }: BlockOptions = {},
  ) {
    this.tags = tags
    this.unique = unique
    this.isKept = isKept
    this.needsNonceMeta = isVites && tags.some(({ nonce }) => nonce)
    this.hasInline = tags.some(isInline)
    this.#xhtml = xhtml
  }

  /** Roughly its size in memory. */
  get weight(): number {
    return this.tags.reduce((sum, tag) => sum + lineOf(tag, this.#xhtml).whole.length + WEIGHT_OF_A_TAG, 0)
  }

  /** The two as one block, which is quicker to print than each in turn. */
  after(lead: Block): Block {
    if (this.#led?.lead !== lead) {
      this.#led = { lead, both: new Block([...lead.tags, ...this.tags], { isKept: this.isKept }) }
    }
    return this.#led.both
  }

  /** Its HTML for one page. `markOf` gives a further attribute for a tag, with its leading space. */
  print(nonces: Nonces | undefined, markOf?: (tag: Tag) => string): string {
    if (!nonces && !markOf) {
      this.#html ??= this.tags.map((tag) => lineOf(tag, this.#xhtml).whole).join('\n')
      return this.#html
    }
    if (nonces?.script && nonces.script === nonces.style && !markOf && this.isKept) {
      this.#parts ??= this.#cutAtNonces()
      return this.#parts.join(nonces.script)
    }
    const attributes = { script: nonceAttribute(nonces?.script), style: nonceAttribute(nonces?.style) }
    let html = ''
    for (const tag of this.tags) {
      const [opening, rest] = lineOf(tag, this.#xhtml).halves
      const kind = nonceKindOf(tag)
      html += (html === '' ? '' : '\n') + opening + (kind ? attributes[kind] : '') + (markOf?.(tag) ?? '') + rest
    }
    return html
  }

  #cutAtNonces(): string[] {
    const parts: string[][] = [[]]
    for (const [index, tag] of this.tags.entries()) {
      const [opening, rest] = lineOf(tag, this.#xhtml).halves
      const part = parts.at(-1) as string[]
      part.push(index === 0 ? '' : '\n', opening)
      if (nonceKindOf(tag)) {
        part.push(' nonce="')
        parts.push(['"', rest])
      } else {
        part.push(rest)
      }
    }
    return parts.map((pieces) => pieces.join(''))
  }
}

function nonceAttribute(nonce: string | undefined): string {
  return nonce ? ` nonce="${nonce}"` : ''
}
