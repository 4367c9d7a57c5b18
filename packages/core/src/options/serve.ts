import { BOOLEAN, checkOptions, FUNCTION, type Rule } from '../base/checks.js'
import { isStrings, text } from '../base/data.js'
import { isPath } from './rules.js'

/** How built files are served. */
export interface ServeOptions {
  /** Also serves files that the manifest does not list: all, or by globs within `outputDir`, such as `['sw.js']`. */
  readonly unlisted?: boolean | readonly string[] | undefined
  readonly sourceMaps?: boolean | undefined
  /** Given a path within `outputDir`, says whether it may be cached for good. `undefined` leaves that to its name. */
  readonly immutable?: ((path: string) => boolean | undefined) | undefined
  /** Given a path within `outputDir`, gives headers for that file, over ours. The result may be kept for the build. */
  readonly headers?:
    | ((path: string, file: { readonly hashed: boolean }) => Readonly<Record<string, string | undefined>> | undefined)
    | undefined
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

/** A glob that is empty or absolute, or that leads up, could match nothing. */
const OUTSIDE_RE = /^!?(?:$|\/|\.\.\/)/

const RULES: Record<keyof ServeOptions, Rule> = {
  unlisted: [
    'true, false or a list of globs that start within outputDir, such as ["sw.js", "locales/*.json"]',
    (value) => typeof value === 'boolean' || (isStrings(value) && !value.some((glob) => OUTSIDE_RE.test(glob))),
  ],
  sourceMaps: BOOLEAN,
  immutable: FUNCTION,
  headers: FUNCTION,
  cors: ['an origin, "*" or false', (value) => value === false || /^[!-~]+$/.test(text(value) ?? '')],
  memoryBytes: AMOUNT,
  archive: ['a path', isPath],
  keepDays: AMOUNT,
}

/** It is here, and not with the file server, so that an adapter can check its options before it loads that. */
export function checkServeOptions(owner: string, options: unknown): void {
  checkOptions(owner, options, RULES)
}
