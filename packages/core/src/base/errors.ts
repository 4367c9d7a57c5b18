/** Says which kind of fault a `BundleTagsError` reports. */
export type ErrorCode =
  | 'INVALID_OPTION'
  | 'MANIFEST_NOT_FOUND'
  | 'MANIFEST_UNREACHABLE'
  | 'MANIFEST_INVALID'
  | 'MANIFEST_UNRECOGNIZED'
  | 'MANIFEST_TOO_LARGE'
  | 'NOT_READY'
  | 'BUILD_IN_PROGRESS'
  | 'BUILD_FAILED'
  | 'ENTRY_NOT_FOUND'
  | 'ASSET_NOT_FOUND'
  | 'NAME_AMBIGUOUS'
  | 'ARCHIVE_FAILED'

/** The one error class that bundletags throws; branch on its `code`. */
export class BundleTagsError extends Error {
  override readonly name = 'BundleTagsError'
  readonly code: ErrorCode

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options)
    this.code = code
  }
}

export function hasCode(error: unknown, ...codes: ErrorCode[]): error is BundleTagsError {
  return error instanceof BundleTagsError && codes.includes(error.code)
}

/** For an error that is kept and thrown again: template engines add to the message of what they catch. */
export function afresh(error: unknown): unknown {
  if (!(error instanceof BundleTagsError)) return error
  return new BundleTagsError(error.code, error.message, 'cause' in error ? { cause: error.cause } : undefined)
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

export function quote(text: string): string {
  return JSON.stringify(text.length > 200 ? `${text.slice(0, 200)}…` : text)
}

export function quoteAll(texts: readonly string[], limit = 10): string {
  const shown = texts.slice(0, limit).map(quote).join(', ')
  return texts.length > limit ? `${shown} and ${texts.length - limit} more` : shown
}
