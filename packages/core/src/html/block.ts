import { type Halves, printTag } from './print.js'
import type { NonceKind, Tag } from './tag.js'

/** Escaped, and empty where there is none. */
export type Nonces = Readonly<Record<NonceKind, string>>

interface BlockOptions {
  readonly unique?: boolean
  readonly xhtml?: boolean
  readonly isKept?: boolean
  readonly isVites?: boolean
}

const WEIGHT_OF_A_TAG = 150

/** One tag can be in many blocks, and inlined text is costly to escape. */
const printedTags = new WeakMap<Tag, Halves>()

function halvesOf(tag: Tag): Halves {
  let halves = printedTags.get(tag)
  if (!halves) {
    halves = printTag(tag)
    printedTags.set(tag, halves)
  }
  return halves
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
  /** False for one that is made for a single page. */
  readonly isKept: boolean
  /** Its tags are of a Vite build or dev server, which reads a page's nonce from a `<meta>`. */
  readonly needsNonceMeta: boolean
  readonly #halves: readonly Halves[]
  #html: string | undefined
  /** The HTML, cut inside the quotes of each nonce. */
  #parts: readonly string[] | undefined

  constructor(
    tags: readonly Tag[],
    { unique = true, xhtml = false, isKept = true, isVites = false }: BlockOptions = {},
  ) {
    this.tags = tags
    this.unique = unique
    this.isKept = isKept
    this.needsNonceMeta = isVites && tags.some(({ nonce }) => nonce)
    this.#halves = tags.map(xhtml ? (tag) => printTag(tag, true) : halvesOf)
  }

  /** Roughly its size in memory. */
  get weight(): number {
    return this.#halves.reduce((sum, [opening, rest]) => sum + opening.length + rest.length + WEIGHT_OF_A_TAG, 0)
  }

  /** Its HTML for one page. `markOf` gives a further attribute for a tag, with its leading space. */
  print(nonces: Nonces | undefined, markOf?: (tag: Tag) => string): string {
    if (markOf || nonces?.script !== nonces?.style || (nonces && !this.isKept)) {
      return this.#printWith((tag) => {
        const kind = nonceKindOf(tag)
        const nonce = kind && nonces?.[kind]
        return (nonce ? ` nonce="${nonce}"` : '') + (markOf?.(tag) ?? '')
      })
    }
    if (nonces?.script) {
      this.#parts ??= this.#cutAtNonces()
      return this.#parts.join(nonces.script)
    }
    this.#html ??= this.#printWith(() => '')
    return this.#html
  }

  /** Joined, not added up: a flat string is cheaper for every page that uses it. */
  #printWith(moreAttributes: (tag: Tag) => string): string {
    return this.#halves
      .map(([opening, rest], index) => opening + moreAttributes(this.tags[index] as Tag) + rest)
      .join('\n')
  }

  #cutAtNonces(): string[] {
    const parts: string[][] = [[]]
    for (const [index, [opening, rest]] of this.#halves.entries()) {
      const part = parts.at(-1) as string[]
      part.push(index === 0 ? '' : '\n', opening)
      if (nonceKindOf(this.tags[index] as Tag)) {
        part.push(' nonce="')
        parts.push(['"', rest])
      } else {
        part.push(rest)
      }
    }
    return parts.map((pieces) => pieces.join(''))
  }
}
