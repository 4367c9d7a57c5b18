// Drops repeats where a minifier or an engine has rewritten our text, or some of it is hidden or gone.
import { type Block, type Nonces, nonceKindOf } from '../../html/block.js'
import type { Edit } from '../../html/edits.js'
import { escapeHtml, printContent } from '../../html/print.js'
import { Scanner } from '../../html/scanner.js'
import { admit, type Tag, tagKeysOf } from '../../html/tag.js'
import { attributesOf, type Token } from '../../html/tokens.js'
import type { Marks } from './marks.js'
import type { Printed } from './repeats.js'

export interface Marked {
  readonly tag: Tag
  readonly unique: boolean
}

/** How a page printed one file's tag, on all the occasions that it did. */
interface Expected {
  readonly tag: Tag
  readonly attributeNames: Set<string>
  /** The tags before and after it in each of its blocks. */
  readonly neighbours: Set<string>
  times: number
  /** How many of those times it was told that it may repeat. */
  timesRepeatable: number
}

interface Element {
  readonly token: Token
  readonly attributes: Record<string, string>
  /** Names what it loads or holds, in a way that rewriting does not change. */
  readonly identity: string
  readonly marked: Marked | undefined
}

const OUR_ELEMENTS = ['script', 'style', 'link', 'meta']

/** Engines indent a partial's lines, and minifiers trim them. */
function identityOfText(name: string, media: unknown, content: string): string {
  return `${name} ${typeof media === 'string' ? media : ''} ${content}`.replace(/\s+/g, '')
}

const inlineIdentities = new WeakMap<Tag, string>()

function identityOf(tag: Tag): string {
  if (tag.content === undefined) return tag.keys[0] ?? ''
  const identity = inlineIdentities.get(tag) ?? identityOfText(tag.name, tag.attributes.media, printContent(tag))
  inlineIdentities.set(tag, identity)
  return identity
}

function neverPrinted(tag: Tag): Expected {
  return { tag, attributeNames: new Set(), neighbours: new Set(), times: 0, timesRepeatable: 0 }
}

function expectationsOf(printed: readonly Printed[]): Map<string, Expected> {
  // A page of many views is finished after each, and mostly prints the same blocks.
  const counts = new Map<Block, number>()
  for (const { block } of printed) counts.set(block, (counts.get(block) ?? 0) + 1)
  const expectations = new Map<string, Expected>()
  for (const [block, count] of counts) {
    const tags = block.tags.filter(({ keys }) => keys.length > 0)
    const identities = tags.map(identityOf)
    for (const [index, tag] of tags.entries()) {
      const identity = identities[index] as string
      const expected = expectations.get(identity) ?? neverPrinted(tag)
      expectations.set(identity, expected)
      for (const name in tag.attributes) if (tag.attributes[name] !== false) expected.attributeNames.add(name)
      expected.neighbours.add(`${identities[index - 1] ?? ''}\n${identities[index + 1] ?? ''}`)
      expected.times += count
      if (!block.unique) expected.timesRepeatable += count
    }
  }
  return expectations
}

/** The live elements that load or hold something that the page printed. */
function elementsOf(html: string, expectations: Map<string, Expected>, marks: Marks<Marked> | undefined): Element[] {
  const tokens = new Scanner(html, 'loading').rest().filter(({ name }) => OUR_ELEMENTS.includes(name))
  const elements = tokens.map((token) => {
    const attributes = attributesOf(html, token)
    const content = html.slice(token.contentStart, token.contentEnd)
    const identity = tagKeysOf(token.name, attributes)[0] ?? identityOfText(token.name, attributes.media, content)
    const marked = marks && Object.keys(attributes).flatMap((name) => marks.valueFor(name) ?? [])[0]
    return { token, attributes, identity, marked }
  })
  // A minifier rewrites twins alike, so a marked one shows what became of the other.
  const originals = new Map(
    elements.flatMap(({ identity, marked }) => (marked ? [[identity, identityOf(marked.tag)]] : [])),
  )
  return elements
    .map((element) => ({ ...element, identity: originals.get(element.identity) ?? element.identity }))
    .filter(({ identity }) => expectations.has(identity))
}

/** Rewriting drops attributes, but adds none and keeps a nonce. */
function looksAsPrinted({ attributes }: Element, expected: Expected, nonces: Nonces | undefined): boolean {
  const kind = nonceKindOf(expected.tag)
  if (kind && escapeHtml(attributes.nonce ?? '') !== (nonces?.[kind] ?? '')) return false
  return Object.keys(attributes).every((name) => name === 'nonce' || expected.attributeNames.has(name))
}

/** A cached fragment may have one of our tags too, but among other neighbours. */
function standsInItsBlock(elements: readonly Element[], index: number, { neighbours }: Expected): boolean {
  const before = [elements[index - 1]?.identity, '']
  const after = [elements[index + 1]?.identity, '']
  return before.some((first) => after.some((second) => neighbours.has(`${first}\n${second}`)))
}

/**
 * An element counts as ours if it has our mark, or looks as we printed it and stands as we placed it.
 * Without `blocksAreWhole`, an earlier `finish` or a layout may have taken the blocks apart.
 */
export function dropRewrittenRepeats(
  html: string,
  printed: readonly Printed[],
  page: { nonces: Nonces | undefined; marks: Marks<Marked> | undefined; blocksAreWhole: boolean },
): Edit[] {
  const expectations = expectationsOf(printed)
  const elements = elementsOf(html, expectations, page.marks)
  const expectedOf = ({ identity }: Element): Expected => expectations.get(identity) as Expected
  for (const element of elements.filter(({ marked }) => marked)) {
    expectedOf(element).times--
    if (!element.marked?.unique) expectedOf(element).timesRepeatable--
  }

  const ours = elements.filter((element, index) => {
    if (element.marked) return true
    const expected = expectedOf(element)
    if (!looksAsPrinted(element, expected, page.nonces)) return false
    return (!page.blocksAreWhole || standsInItsBlock(elements, index, expected)) && expected.times-- > 0
  })

  const seen = new Set<string>()
  return ours.flatMap((element, index) => {
    const expected = expectedOf(element)
    // An earlier `finish` took the marks off the tags that may repeat.
    const { tag, unique } = element.marked ?? {
      tag: expected.tag,
      unique: page.blocksAreWhole || expected.timesRepeatable === 0,
    }
    if (admit(tag.keys, seen) || !unique) return []
    // Its line goes with it, where the next of our tags moves up.
    const { start, end } = element.token
    const next = ours[index + 1]?.token.start ?? end
    return [{ start, end: html.slice(end, next).trim() === '' ? next : end }]
  })
}
