// By its namespace, since the banner that many bundled servers have declares `createRequire` itself.
import * as nodeModule from 'node:module'
import { BundleTagsError } from '../base/errors.js'

interface Parsers {
  parse5: typeof import('parse5')
  yaml: typeof import('yaml')
}

const SYNTAXES: Record<keyof Parsers, string> = { parse5: 'HTML', yaml: 'YAML' }

/** Look-ups are synchronous, and most manifests are JSON: so these are required, and only when met. */
export function loadParser<Name extends keyof Parsers>(name: Name): Parsers[Name] {
  try {
    // A server bundled as CommonJS has no import.meta.url.
    return nodeModule.createRequire(import.meta.url ?? __filename)(name)
  } catch (cause) {
    const problem = `A manifest in ${SYNTAXES[name]} needs the package ${name}, which cannot be loaded here.`
    const cure = 'Install it beside a bundled server, or use a JSON manifest.'
    throw new BundleTagsError('MANIFEST_UNREACHABLE', `${problem} ${cure}`, { cause })
  }
}
