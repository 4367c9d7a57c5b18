import { BoundedMap } from './bounded-map.js'
import { detached } from './data.js'

/** Where bundletags reports; `console` fits, and so do pino and winston. */
export interface Logger {
  info(message: string): void
  warn(message: string): void
}

const REMEMBERED_WARNINGS = 1000

export class Log {
  readonly #logger: Logger
  readonly #warned = new BoundedMap<string, true>(REMEMBERED_WARNINGS)

  constructor(logger: Logger) {
    this.#logger = logger
  }

  info(message: string): void {
    this.#logger.info(`bundletags: ${message}`)
  }

  warn(message: string): void {
    this.#logger.warn(`bundletags: ${message}`)
  }

  /** Subjects can come from requests, so only the latest are remembered. */
  warnOnce(subject: string, message: () => string): void {
    const key = subject.slice(0, 500)
    if (this.#warned.has(key)) return
    this.#warned.set(detached(key), true)
    this.warn(message())
  }
}
