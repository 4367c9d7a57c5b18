import { spawn } from 'node:child_process'
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { glob } from 'tinyglobby'
import { checkOptions, invalid, type Rule, STRING } from '../base/checks.js'
import { isString, isStrings } from '../base/data.js'
import { BundleTagsError, quote, quoteAll } from '../base/errors.js'
import { hasEnded, withLock } from '../sources/lock.js'

/** The options of `buildIfStale`. */
export interface BuildOptions {
  /** The shell command that builds. */
  readonly command: string
  /** Globs for the files that the build is made from. */
  readonly inputs: string | readonly string[]
  /** The file that the build writes. */
  readonly manifest: string
  /** Where the commands run and relative paths start. Default: the working directory. */
  readonly cwd?: string | undefined
  /** A shell command to run first whenever the lockfile has changed. */
  readonly install?: string | undefined
}

const RULES: Record<keyof BuildOptions, Rule> = {
  command: STRING,
  inputs: ['a glob or a list of globs', (value) => isString(value) || isStrings(value)],
  manifest: STRING,
  cwd: STRING,
  install: STRING,
}
const LOCKFILES = ['package-lock.json', 'npm-shrinkwrap.json', 'pnpm-lock.yaml', 'yarn.lock', 'bun.lock', 'bun.lockb']

const sha256 = (content: string | Uint8Array): string => createHash('sha256').update(content).digest('hex')

function digestOf(command: string, paths: readonly string[]): string {
  return sha256(JSON.stringify([command, ...paths.toSorted().map((path) => [path, sha256(readFileSync(path))])]))
}

/** In a workspace, the lockfile is in a folder above. */
function lockfilesFor(folder: string): string[] {
  const found = LOCKFILES.map((name) => join(folder, name)).filter((path) => existsSync(path))
  return found.length > 0 || dirname(folder) === folder ? found : lockfilesFor(dirname(folder))
}

async function run(command: string, cwd: string): Promise<void> {
  const child = spawn(command, { cwd, shell: true, stdio: ['ignore', 'pipe', 'pipe'] })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text: string) => {
      output += text
    })
  }
  const [status, signal] = await once(child, 'close')
  if (status !== 0)
    throw new BundleTagsError('BUILD_FAILED', `${quote(command)} failed (${signal ?? `exit ${status}`}):\n\n${output}`)
}

const recorded = (path: string): string | undefined => (existsSync(path) ? readFileSync(path, 'utf8') : undefined)

/**
 * Builds only if the inputs' contents have changed or the manifest is gone, and says whether it did.
 * Parallel test workers share one build.
 */
export async function buildIfStale(options: BuildOptions): Promise<boolean> {
  checkOptions('buildIfStale', options, RULES)
  for (const name of ['command', 'inputs', 'manifest'] as const) {
    if (!options[name]) throw invalid(`The option ${quote(name)} of buildIfStale`, RULES[name][0], options[name])
  }
  const { command, install } = options
  const cwd = resolve(options.cwd ?? '.')
  const manifest = resolve(cwd, options.manifest)
  const patterns = [options.inputs].flat()
  // Records go with the installed packages. The lock cannot, since `npm ci` empties that folder.
  const records = join(cwd, 'node_modules', '.cache', 'bundletags')
  const installRecord = join(records, 'install')
  const buildRecord = join(records, `build-${sha256(manifest).slice(0, 16)}`)
  const save = (path: string, digest: string): void => {
    mkdirSync(records, { recursive: true })
    writeFileSync(path, digest)
  }

  return withLock(join(tmpdir(), `bundletags-${sha256(cwd).slice(0, 16)}.lock`), hasEnded, async () => {
    if (install !== undefined && recorded(installRecord) !== digestOf(install, lockfilesFor(cwd))) {
      await run(install, cwd)
      // Taken afterwards, since installing may write the lockfile.
      save(installRecord, digestOf(install, lockfilesFor(cwd)))
    }
    const inputs = await glob(patterns, {
      cwd,
      absolute: true,
      dot: true,
      ignore: ['**/node_modules/**', '**/.git/**'],
    })
    if (inputs.length === 0) {
      throw new BundleTagsError(
        'INVALID_OPTION',
        `The inputs ${quoteAll(patterns)} match no file in ${cwd}, so a change would go unseen.`,
      )
    }
    const digest = digestOf(command, [
      ...inputs.filter((path) => resolve(path) !== manifest),
      ...(install === undefined ? [] : lockfilesFor(cwd)),
    ])
    if (existsSync(manifest) && recorded(buildRecord) === digest) return false

    // A failed build may leave half its output, which must not pass for the last success.
    rmSync(buildRecord, { force: true })
    await run(command, cwd)
    if (!existsSync(manifest)) {
      throw new BundleTagsError(
        'MANIFEST_NOT_FOUND',
        `${quote(command)} succeeded, but did not write ${manifest}. Check the manifest option.`,
      )
    }
    save(buildRecord, digest)
    return true
  })
}
