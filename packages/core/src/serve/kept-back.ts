import { quote } from '../base/errors.js'
import type { Log } from '../base/log.js'
import type { FileRules, Treatment } from './rules.js'

/** Anyone can ask for a file, and must not be able to fill the log. */
const MOST_WARNINGS = 20

function adviceFor(path: string, { cure }: Treatment): string {
  if (cure === undefined) return 'Serve it yourself.'
  const option = cure === 'unlisted' ? `unlisted: [${quote(path)}]` : 'sourceMaps: true'
  return `If it is for the public, set serve: { ${option} }.`
}

/** Tells of the files that are wanted and kept back, once each. */
export class KeptBackWarnings {
  readonly #log: Log
  readonly #told = new Set<string>()

  constructor(log: Log) {
    this.#log = log
  }

  /** It says nothing of what no option would serve, nor of what is not there. */
  inBuild(path: string, rules: FileRules): void {
    if (this.#told.size >= MOST_WARNINGS) return
    const treatment = rules.treat(path)
    if (!treatment.cure || rules.snapshot.disk.fileAt(path) === undefined) return
    this.#tell(path, treatment, `${quote(path)} is in ${rules.folder}, but is kept back: it is ${treatment.reason}.`)
  }

  /** Vite serves all of `public/`, so such a file would first be missed after a deploy. */
  inPublicFolder(path: string, treatment: Treatment): void {
    if (this.#told.size >= MOST_WARNINGS || treatment.isServed) return
    const finding = `${quote(path)} of Vite's public folder is served in development, but will not be in production.`
    this.#tell(path, treatment, finding)
  }

  #tell(path: string, treatment: Treatment, finding: string): void {
    // A browser's tools ask for every map at once, and one option serves them all.
    const subject = treatment.cure === 'sourceMaps' ? '' : path
    if (this.#told.has(subject)) return
    this.#told.add(subject)
    const last = this.#told.size === MOST_WARNINGS ? ' `bundletags inspect --files` lists any others.' : ''
    this.#log.warn(`${finding} ${adviceFor(path, treatment)}${last}`)
  }
}
