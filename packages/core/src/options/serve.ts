import { BOOLEAN, checkOptions, FUNCTION, type Rule } from '../base/checks.js'
import { text } from '../base/data.js'
import { isPath } from './rules.js'

/** How built files are served. */
export interface ServeOptions {
  /** Also serves files that the manifest does not list, such as `index.html` and `sw.js`. */
  readonly unlisted?: boolean | undefined
  readonly sourceMaps?: boolean | undefined
  /** Given a path within `outputDir`, says whether it may be cached for good. `undefined` leaves that to its name. */
  readonly immutable?: ((path: string) => boolean | undefined) | undefined
  /** `Access-Control-Allow-Origin`, or `false`. Default: `*` when the files' URLs have a host. */
  readonly cors?: string | false | undefined
  /** The bound on what is held in memory. Default: 64 MiB. */
  readonly memoryBytes?: number | undefined
  /** A folder that keeps the hashed files of earlier builds, for open tabs and for a rolling deploy. */
  readonly archive?: string | URL | undefined
  /** How long a build stays in the archive after it has retired. Default: 7. */
  readonly keepDays?: number | undefined
}

export const AMOUNT: Rule = ['a number from 0 up', (value) => typeof value === 'number' && value >= 0]

const RULES: Record<keyof ServeOptions, Rule> = {
  unlisted: BOOLEAN,
  sourceMaps: BOOLEAN,
  immutable: FUNCTION,
  cors: ['an origin, "*" or false', (value) => value === false || /^[!-~]+$/.test(text(value) ?? '')],
  memoryBytes: AMOUNT,
  archive: ['a path', isPath],
  keepDays: AMOUNT,
}

/** It is here, and not with the file server, so that an adapter can check its options before it loads that. */
export function checkServeOptions(owner: string, options: unknown): void {
  checkOptions(owner, options, RULES)
}
