// A host or an attribute's value may differ with each request. So a call's tags are worked out once, as a draft that
// leaves those open, and each page only fills them in.
import type { CleanAttributes } from '../base/attributes.js'
import { isRootRelative } from '../base/urls.js'
import { escapeHtml, lineOf, printAttribute } from './print.js'
import { type Tag, tagKeysOf } from './tag.js'

/** In a draft, the value of an attribute that the call fills in. */
export const BLANK = '\0'

/** What one page puts into a draft. */
export interface Filling {
  /** It goes before each root-relative URL. Empty if the draft's URLs are whole. */
  readonly host: string
  readonly values: CleanAttributes
}

/** A tag's opening, cut where the host or a value goes. */
interface Cut {
  readonly gaps: readonly { readonly before: string; readonly attribute: string }[]
  readonly end: string
}

const cuts = new WeakMap<Tag, Cut>()

const isUrl = (attribute: string): boolean => attribute === 'src' || attribute === 'href'

function isOpen(attribute: string, value: string | boolean): value is string {
  return value === BLANK || (isUrl(attribute) && isRootRelative(String(value)))
}

function fillingOf(attribute: string, { host, values }: Filling): string {
  return isUrl(attribute) ? host : String(values[attribute] ?? BLANK)
}

/**
 * Not where a URL may stand inside other text. Nor where one is on that host already, since two files that the draft
 * tells apart could then be one.
 */
export function takesHost({ content, attributes }: Tag, host: string): boolean {
  const url = attributes.src ?? attributes.href
  return content === undefined && !attributes.srcset && !String(url).startsWith(host)
}

export function filledTag(draft: Tag, filling: Filling): Tag {
  const attributes = { ...draft.attributes }
  for (const [name, value] of Object.entries(attributes)) {
    if (isOpen(name, value)) attributes[name] = fillingOf(name, filling) + value.replace(BLANK, '')
  }
  return { ...draft, attributes, keys: filling.host ? tagKeysOf(draft.name, attributes) : draft.keys }
}

function cut(draft: Tag): Cut {
  const gaps = []
  let pieces = [lineOf({ ...draft, attributes: {} }).opening]
  for (const [name, value] of Object.entries(draft.attributes)) {
    if (isOpen(name, value)) {
      gaps.push({ before: [...pieces, ` ${name}="`].join(''), attribute: name })
      pieces = [escapeHtml(value.replace(BLANK, '')), '"']
    } else {
      pieces.push(printAttribute(name, value))
    }
  }
  const result = { gaps, end: pieces.join('') }
  cuts.set(draft, result)
  return result
}

/** Gives the first half of each filled tag's HTML, without making that tag. */
export function openingsWith(filling: Filling): (draft: Tag) => string {
  const host = escapeHtml(filling.host)
  return (draft) => {
    const { gaps, end } = cuts.get(draft) ?? cut(draft)
    let html = ''
    for (const { before, attribute } of gaps) {
      html += before + (isUrl(attribute) ? host : escapeHtml(fillingOf(attribute, filling)))
    }
    return html + end
  }
}
