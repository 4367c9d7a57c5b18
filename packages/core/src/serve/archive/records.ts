// The archive's own file. docs/deployment.md describes its format, which later releases must keep reading.
import { readFile } from 'node:fs/promises'
import { isRecord, isString, isStrings, record, unique } from '../../base/data.js'
import { isAbsence, isPlainPath } from '../../sources/disk-paths.js'

export interface BuildRecord {
  /** The manifest's name. */
  readonly name: string
  /** The same wherever and however that build is archived. */
  readonly id: string
  /** `null` for the live build of that name. */
  readonly retiredAt: string | null
  readonly files: readonly string[]
}

const FORMAT_VERSION = 1
const DAY_MS = 24 * 60 * 60 * 1000

function isBuildRecord(value: unknown): value is BuildRecord {
  if (!isRecord(value) || !isString(value.name) || !isString(value.id)) return false
  const hasTime = value.retiredAt === null || (isString(value.retiredAt) && !Number.isNaN(Date.parse(value.retiredAt)))
  return hasTime && isStrings(value.files) && value.files.every(isPlainPath)
}

/** Records that cannot be trusted are left as they are, and nothing is deleted by them. */
export async function readRecords(path: string): Promise<BuildRecord[]> {
  let data: unknown
  try {
    data = JSON.parse(await readFile(path, 'utf8'))
  } catch (error) {
    if (isAbsence(error)) return []
    if (!(error instanceof SyntaxError)) throw error
  }
  const { version, builds } = record(data)
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    throw new Error(`${path} has format version ${version}, from a later release. Upgrade bundletags.`)
  }
  if (version === FORMAT_VERSION && Array.isArray(builds) && builds.every(isBuildRecord)) return builds
  throw new Error(`${path} is damaged. Delete it to start afresh; the files that it listed will then stay for good.`)
}

export function printRecords(builds: readonly BuildRecord[]): string {
  return `${JSON.stringify({ version: FORMAT_VERSION, builds }, null, 1)}\n`
}

type Build = Omit<BuildRecord, 'retiredAt'>

const isSameBuild = (a: Build, b: Build): boolean => a.name === b.name && a.id === b.id

/** The other builds stay only if they have not expired. */
function put(builds: readonly BuildRecord[], build: Build, retiredAt: string | null, keepDays: number): BuildRecord[] {
  const known = builds.find((other) => isSameBuild(other, build))
  const files = unique([...(known?.files ?? []), ...build.files]).sort()
  const isKept = (other: BuildRecord): boolean =>
    other !== known && (other.retiredAt === null || Date.parse(other.retiredAt) + keepDays * DAY_MS > Date.now())
  return [...builds.filter(isKept), { name: build.name, id: build.id, retiredAt, files }]
}

/** Lists a build's files before they are copied, so that they are pruned in time even if the copying fails. */
export function withArriving(builds: readonly BuildRecord[], build: Build, keepDays: number): BuildRecord[] {
  const isLive = builds.some((other) => isSameBuild(other, build) && other.retiredAt === null)
  return put(builds, build, isLive ? null : new Date().toISOString(), keepDays)
}

/** Makes a build the live one of its name. */
export function withLive(builds: readonly BuildRecord[], build: Build, keepDays: number): BuildRecord[] {
  const retire = (other: BuildRecord): BuildRecord =>
    other.name === build.name && other.retiredAt === null ? { ...other, retiredAt: new Date().toISOString() } : other
  return put(builds.map(retire), build, null, keepDays)
}
