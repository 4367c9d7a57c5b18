import { BundleTagsError, messageOf, quote } from '../base/errors.js'
import { formats } from './list.js'
import { type Context, type Format, type Model, rowsOf, type Unfinished } from './model.js'
import { describeLookalike } from './shared/lookalikes.js'

function namesAFile(model: Model): boolean {
  if (!rowsOf(model.assets).next().done) return true
  for (const [, { js, css }] of rowsOf(model.entries)) if (js.length + css.length > 0) return true
  return false
}

function read(format: Format, data: unknown, context: Context): Model | Unfinished {
  try {
    return format.read(data, context)
  } catch (cause) {
    if (cause instanceof BundleTagsError) throw cause
    const message = `The manifest ${context.source} cannot be read as ${quote(format.name)}: ${messageOf(cause)}`
    throw new BundleTagsError('MANIFEST_INVALID', message, { cause })
  }
}

/** Reads data as the `given` format, else as the first that it fits. */
export function recognise(
  data: unknown,
  given: Format | undefined,
  context: Context,
): { format: string; model: Model | Unfinished } {
  const lookalike = given ? undefined : describeLookalike(data)
  const format = given ?? (lookalike ? undefined : formats.find((candidate) => candidate.detect(data)))
  if (format) {
    const model = read(format, data, context)
    if ('status' in model || namesAFile(model)) return { format: format.name, model }
  }
  const reason = format
    ? `read as ${quote(format.name)}, it names no built file. Check the build${given ? ' and the format option' : ''}`
    : "it names no built file in a known format. Use your bundler's manifest, or pass a custom format"
  throw new BundleTagsError('MANIFEST_UNRECOGNIZED', `${context.source} is no asset manifest: ${lookalike ?? reason}.`)
}
