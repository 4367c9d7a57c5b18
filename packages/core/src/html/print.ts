import type { Tag } from './tag.js'

/** A tag's HTML, cut where further attributes can go. */
export type Halves = readonly [opening: string, rest: string]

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

function printAttributes({ attributes }: Tag, xhtml: boolean): string {
  let html = ''
  for (const [name, value] of Object.entries(attributes)) {
    if (value === true) html += xhtml ? ` ${name}="${name === 'crossorigin' ? 'anonymous' : name}"` : ` ${name}`
    else if (value !== false) html += ` ${name}="${escapeHtml(value)}"`
  }
  return html
}

export function printTag(tag: Tag, xhtml = false): Halves {
  if (tag.name === '#comment') return [`<!-- ${escapeHtml(tag.content ?? '').replace(/-(?=-)/g, '&#45;')} -->`, '']
  const opening = `<${tag.name}${printAttributes(tag, xhtml)}`
  if (tag.name === 'script' || tag.name === 'style') return [opening, `>${printContent(tag)}</${tag.name}>`]
  return [opening, xhtml ? ' />' : '>']
}
