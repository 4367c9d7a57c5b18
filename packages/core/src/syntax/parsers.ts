import { createRequire } from 'node:module'

interface Parsers {
  parse5: typeof import('parse5')
  yaml: typeof import('yaml')
}

/** Look-ups are synchronous, and most manifests are JSON: so these are required, and only when met. */
export function loadParser<Name extends keyof Parsers>(name: Name): Parsers[Name] {
  // A server bundled as CommonJS has no import.meta.url.
  return createRequire(import.meta.url ?? __filename)(name)
}
