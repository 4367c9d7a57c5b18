// What a built page holds inline. An entry is a list of URLs, so of all this only an import map can be kept.
import { type Data, isRecord, isString, record, strings } from '../../base/data.js'
import { type HtmlElement, isImportMap } from '../../syntax/html.js'
import type { ImportMap } from '../model.js'

const SCRIPT_TYPE_RE = /^(?:|module|(?:text|application)\/(?:x-)?(?:java|ecma)script)$/i
/** Without these a script only sets values, as a page's configuration does. */
const ACTS_RE = /[(`]|\bimport\b/

const SCRIPT_WARNING =
  'The page has inline scripts, which are left out. If one is the runtime or starts the app, build without inlining (Create React App: INLINE_RUNTIME_CHUNK=false), or copy it into your layout.'
const STYLE_WARNING = 'The page has only inline styles, which are left out. Build with stylesheets as files.'
const MAP_WARNING = "The page's import map is not valid, and is left out."

/** A script that today's browsers run. */
export function isRun({ name, attributes }: HtmlElement): boolean {
  return name === 'script' && SCRIPT_TYPE_RE.test(attributes.type ?? '') && !('nomodule' in attributes)
}

function parseMap({ content }: HtmlElement): Data | undefined {
  try {
    const map: unknown = JSON.parse(content)
    return isRecord(map) ? map : undefined
  } catch {
    return undefined
  }
}

const mapsIn = (elements: readonly HtmlElement[]) => elements.filter(isImportMap).map(parseMap)

/** As in a browser, the first rule for a specifier stands, and one that is no string blocks it. */
function addRules(rules: Map<string, string | null>, more: unknown): Map<string, string | null> {
  for (const [specifier, url] of Object.entries(record(more))) {
    if (!rules.has(specifier)) rules.set(specifier, isString(url) ? url : null)
  }
  return rules
}

/** The page's import maps as one, with the files that it names and the hashes that it states. */
export function importMapIn(elements: readonly HtmlElement[]) {
  const imports = new Map<string, string | null>()
  const scopes = new Map<string, Map<string, string | null>>()
  const hashes = new Map<string, string | null>()
  for (const map of mapsIn(elements).map(record)) {
    addRules(imports, map.imports)
    addRules(hashes, map.integrity)
    for (const [scope, rules] of Object.entries(record(map.scopes))) {
      scopes.set(scope, addRules(scopes.get(scope) ?? new Map(), rules))
    }
  }
  if (imports.size + scopes.size + hashes.size === 0) return undefined
  const importMap: ImportMap = {
    imports: Object.fromEntries(imports),
    scopes: Object.fromEntries([...scopes].map(([scope, rules]) => [scope, Object.fromEntries(rules)])),
    isRequired: true,
  }
  const urls = [imports, ...scopes.values()].flatMap((rules) => [...rules.values()]).filter(isString)
  return { importMap, files: urls.filter((url) => !url.endsWith('/')), hashes: [...hashes] }
}

export function inlineCodeWarnings(elements: readonly HtmlElement[], linksStyles: boolean): string[] {
  const acts = (element: HtmlElement): boolean =>
    isRun(element) && element.attributes.src === undefined && ACTS_RE.test(element.content)
  const hasStyle = elements.some(({ name, content }) => name === 'style' && content.trim() !== '')
  return strings([
    elements.some(acts) && SCRIPT_WARNING,
    // Beside stylesheets, inline rules are a copy of their critical part, or the template's own.
    hasStyle && !linksStyles && STYLE_WARNING,
    mapsIn(elements).includes(undefined) && MAP_WARNING,
  ])
}
