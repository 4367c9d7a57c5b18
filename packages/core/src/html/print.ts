import type { NonceKind, Tag } from './tag.js'

/** Tags, printed once for all pages. `parts` is their HTML with empty nonces, cut between each one's quotes. */
export interface Block {
  readonly tags: readonly Tag[]
  readonly html: string
  readonly parts: readonly string[]
  readonly slots: readonly NonceKind[]
  /** False for a call with `unique: false`. */
  readonly unique: boolean
}

/** Escaped, and empty where there is none. */
export type Nonces = Readonly<Record<NonceKind, string>>

const NONCE_OPENING = ' nonce="'
const ESCAPED_RE = /[&<>"'\r\n]/
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

export function escapeHtml(text: string): string {
  if (!ESCAPED_RE.test(text)) return text
  return text.replace(
    new RegExp(ESCAPED_RE, 'g'),
    (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`,
  )
}

/** JSON that is safe inside a script element, whatever its type. */
export function scriptJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /[<>\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

/** The same as a JavaScript expression, where a plain `__proto__` key would set the prototype. */
export function scriptLiteral(value: unknown): string {
  return scriptJson(value).replace(/([{,])"__proto__":/g, '$1["__proto__"]:')
}

/** Each escape means the same as the original wherever in the source it can stand. */
export function printContent({ name, content = '' }: Tag): string {
  if (name === 'style') return content.replace(/<\/(?=style)/gi, '<\\/')
  const script = content.replace(/<\/(?=script)/gi, '<\\/').replace(/(?<!\(\?|\\)<!--/g, '\\x3C!--')
  // In a lookbehind, `<!--` has to stay. It is harmless unless `<script` follows.
  if (!script.includes('<!--')) return script
  return script.replace(/(?<=<)s(?=cript)/gi, (letter) => `\\u00${letter.charCodeAt(0).toString(16)}`)
}

export function printAttributes({ attributes }: Tag, xhtml = false): string {
  let html = ''
  for (const [name, value] of Object.entries(attributes)) {
    if (value === true) html += xhtml ? ` ${name}="${name === 'crossorigin' ? 'anonymous' : name}"` : ` ${name}`
    else if (value !== false) html += ` ${name}="${escapeHtml(value)}"`
  }
  return html
}

function printTag(tag: Tag, xhtml: boolean): [opening: string, rest: string] {
  if (tag.name === '#comment') return [`<!-- ${escapeHtml(tag.content ?? '').replace(/-(?=-)/g, '&#45;')} -->`, '']
  const opening = `<${tag.name}${printAttributes(tag, xhtml)}`
  if (tag.name === 'script' || tag.name === 'style') return [opening, `>${printContent(tag)}</${tag.name}>`]
  return [opening, xhtml ? ' />' : '>']
}

export function toBlock(tags: readonly Tag[], unique = true, xhtml = false): Block {
  const lines: string[] = []
  const parts: string[] = []
  const slots: NonceKind[] = []
  // Joined, not added up: a flat string is cheaper for every page that uses it.
  let pieces: string[] = []
  for (const tag of tags) {
    const [opening, rest] = printTag(tag, xhtml)
    pieces.push(lines.length === 0 ? '' : '\n', opening)
    lines.push(opening + rest)
    if (tag.nonce && !('nonce' in tag.attributes)) {
      parts.push([...pieces, NONCE_OPENING].join(''))
      slots.push(tag.nonce)
      pieces = ['"']
    }
    pieces.push(rest)
  }
  parts.push(pieces.join(''))
  return { tags, html: lines.join('\n'), parts, slots, unique }
}

/** Roughly its size in memory: the text twice, and the tags. */
export function weightOf(block: Block): number {
  return block.html.length + block.tags.length * 150
}

export function printWithNonces({ html, parts, slots }: Block, nonces: Nonces): string {
  if (nonces.script === nonces.style) return nonces.script === '' ? html : parts.join(nonces.script)
  return slots.reduce((before, kind, index) => {
    const after = parts[index + 1] ?? ''
    return nonces[kind] === '' ? before.slice(0, -NONCE_OPENING.length) + after.slice(1) : before + nonces[kind] + after
  }, parts[0] ?? '')
}
