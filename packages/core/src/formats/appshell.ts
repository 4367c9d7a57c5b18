import { isString, record, someValue, text } from '../base/data.js'
import { BundleTagsError } from '../base/errors.js'
import { codeKindOf } from '../base/file-types.js'
import type { Context, Entry, Format, Remote } from './model.js'

const VARIABLE_RE = /\$\{([^}]*)\}/g
const MODULE_FIELDS = ['scope', 'module', 'metadata', 'remoteEntryUrl']

function expand(value: unknown, { env = {}, source }: Context): unknown {
  const substitute = (_: string, name: string): string => {
    const found = Object.hasOwn(env, name) ? env[name] : undefined
    if (found !== undefined) return found
    throw new BundleTagsError(
      'MANIFEST_INVALID',
      `The Appshell template ${source} needs a value for ${name}. Give it in the env option, or pass env: process.env.`,
    )
  }
  return JSON.parse(JSON.stringify(value ?? {}), (_, item) =>
    isString(item) ? item.replace(VARIABLE_RE, substitute) : item,
  )
}

function readRemote(key: string, value: unknown): Remote | undefined {
  const { url, remoteEntryUrl, filename, scope, module, metadata } = record(value)
  const address = text(remoteEntryUrl) ?? text(url)
  if (address === undefined) return undefined
  // A template states neither, but its keys are `<scope>/<module>`.
  const [keyScope = key, ...keyModule] = key.split('/')
  return {
    url: text(filename) && !codeKindOf(address) ? `${address.replace(/\/$/, '')}/${filename}` : address,
    scope: text(scope) ?? keyScope,
    module: text(module) ?? ['.', ...keyModule].join('/'),
    metadata: record(metadata),
  }
}

/** A repository has `remotes` with URLs too. */
function isFederated(value: unknown, key: string): boolean {
  const remote = readRemote(key, value)
  if (!remote) return false
  const isAModule = key.includes('/') || MODULE_FIELDS.some((field) => field in record(value))
  return isAModule || remote.url.includes('${') || codeKindOf(remote.url) !== undefined
}

/** An Appshell manifest, or the template that it is generated from. */
export const appshell: Format<'appshell'> = {
  name: 'appshell',
  fileNames: ['appshell.manifest.json', 'appshell.template.json'],
  detect: (data) => someValue(record(data).remotes, isFederated),
  read(value, context) {
    const data = record(value)
    const remotes = new Map<string, Remote>()
    const entries = new Map<string, Entry>()
    for (const [key, item] of Object.entries(record(expand(data.remotes, context)))) {
      const remote = readRemote(key, item)
      if (!remote) continue
      remotes.set(key, remote)
      entries.set(key, { js: [remote.url], css: [] })
    }
    return { entries, remotes, environment: record(expand(data.environment, context)) }
  },
}
