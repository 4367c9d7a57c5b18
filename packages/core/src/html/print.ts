import type { Tag } from './tag.js'

/** A tag's HTML: whole, and cut where further attributes can go. */
interface Line {
  readonly whole: string
  readonly opening: string
  readonly rest: string
}

/** One tag can be in many blocks, and inlined text is costly to escape. */
const lines = new WeakMap<Tag, Line>()

const ESCAPED_RE = /[&<>"'\r\n]/
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

export function escapeHtml(text: string): string {
  const entityOf = (character: string): string => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`
  return ESCAPED_RE.test(text) ? text.replace(new RegExp(ESCAPED_RE, 'g'), entityOf) : text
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

export function printAttribute(name: string, value: string | boolean, xhtml = false): string {
  if (typeof value === 'string') return ` ${name}="${escapeHtml(value)}"`
  if (!value) return ''
  return xhtml ? ` ${name}="${name === 'crossorigin' ? 'anonymous' : name}"` : ` ${name}`
}

function halvesOf(tag: Tag): [opening: string, rest: string] {
  if (tag.name === '#comment') return [`<!-- ${escapeHtml(tag.content ?? '').replace(/-(?=-)/g, '&#45;')} -->`, '']
  const attributes = Object.entries(tag.attributes).map(([name, value]) => printAttribute(name, value, tag.xhtml))
  const opening = `<${tag.name}${attributes.join('')}`
  if (tag.name === 'script' || tag.name === 'style') return [opening, `>${printContent(tag)}</${tag.name}>`]
  return [opening, tag.xhtml ? ' />' : '>']
}

export function lineOf(tag: Tag): Line {
  const known = lines.get(tag)
  if (known) return known
  const [opening, rest] = halvesOf(tag)
  // Joined, not added up: a flat string is cheaper for every page that uses it.
  const whole = [opening, rest].join('')
  const line = { whole, opening: whole.slice(0, opening.length), rest: whole.slice(opening.length) }
  lines.set(tag, line)
  return line
}
