import { BundleTagsError, messageOf } from '../base/errors.js'
import { extensionOf } from '../base/file-types.js'
import type { Content, Reading } from '../sources/source.js'
import { decode, isUnicode } from './encoding.js'
import { type HtmlElement, HtmlFiles, isImportMap, parseElements } from './html.js'
import { parseJson } from './json.js'
import { Incomplete } from './json-fault.js'
import { checkDepth, PastLimit } from './limits.js'
import { looksLikeYaml, parseYaml } from './yaml.js'

type Input = Pick<Reading, 'source' | 'content' | 'refusesHtml'>

const YAML_RE = /^ya?ml$/
const SCRIPT_RE = /(?:[=(]|\bexport default)[ \t]*[{[]/
const WEBPACK_LOG_RE = /^\s*<[eiswt+-]> /

function parseData(text: string, source: string): unknown {
  try {
    return parseJson(text)
  } catch (error) {
    if (error instanceof PastLimit) throw error
    if (YAML_RE.test(extensionOf(source))) return parseYaml(text)
    // The lines of an object in a script can pass for YAML's.
    if (!SCRIPT_RE.test(text.slice(0, 4000)) && looksLikeYaml(text)) return parseYaml(text)
    throw error
  }
}

function parseText(text: string, { source, refusesHtml }: Input): unknown {
  const first = /\S/.exec(text)?.[0]
  if (first === undefined) throw new Incomplete('it is empty (is a build still writing it?)')
  if (first === '<' && !WEBPACK_LOG_RE.test(text)) {
    if (refusesHtml || extensionOf(source) === 'json') throw new SyntaxError('it holds an HTML page, not data')
    return new HtmlFiles([{ elements: parseElements(text) }])
  }
  const data = parseData(text, source)
  checkDepth(data)
  return data
}

function isGarbled(element: HtmlElement): boolean {
  return JSON.stringify([element.attributes, isImportMap(element) && element.content]).includes('\uFFFD')
}

function parseContent(content: Content, input: Input): unknown {
  const text = decode(content)
  // A file that is cut off may end in half a character, and that is no fault of its encoding.
  if (isUnicode(content) || text.indexOf('\uFFFD') === text.length - 1) return parseText(text, input)
  // In a page, only the URLs matter.
  const page = text.trimStart().startsWith('<') ? parseText(text, input) : undefined
  if (page instanceof HtmlFiles && !page.files.some(({ elements }) => elements.some(isGarbled))) return page
  throw new SyntaxError('it is neither UTF-8 nor UTF-16 (save it as UTF-8)')
}

/** Turns what a source read into data, whichever syntax and encoding it was saved in. */
export function parse(input: Input): unknown {
  const { content, source } = input
  try {
    if (!(content instanceof Map)) return parseContent(content, input)
    return new HtmlFiles([...content].map(([path, html]) => ({ path, elements: parseElements(decode(html)) })))
  } catch (cause) {
    if (cause instanceof BundleTagsError) throw cause
    if (cause instanceof PastLimit) {
      throw new BundleTagsError('MANIFEST_TOO_LARGE', `The manifest ${source} ${cause.message}.`)
    }
    const message = `The manifest ${source} cannot be parsed: ${messageOf(cause)}. Build it again.`
    throw new BundleTagsError('MANIFEST_INVALID', message, { cause })
  }
}
