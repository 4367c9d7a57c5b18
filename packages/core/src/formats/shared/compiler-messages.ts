import { isRecord, list, strings } from '../../base/data.js'

/** webpack 4 reports errors as strings, and webpack 5 as objects. */
export function compilerMessages(errors: unknown): string[] {
  return list(errors).map((error) => strings(isRecord(error) ? [error.moduleName, error.message] : error).join('\n'))
}
