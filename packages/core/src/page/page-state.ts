import { checkOptions, invalid, STRING } from '../base/checks.js'
import { isRecord, isString } from '../base/data.js'
import { afresh } from '../base/errors.js'
import type { Block, Nonces } from '../html/block.js'
import { applyEdits } from '../html/edits.js'
import { History } from '../html/history.js'
import { escapeHtml } from '../html/print.js'
import type { NonceKind, Tag } from '../html/tag.js'
import type { Snapshot } from '../manifest/snapshot.js'
import type { Manifests } from '../store/manifests.js'
import { type Call, parseCall } from '../tags/arguments.js'
import { blockFor, type TagHelper } from '../tags/blocks.js'
import { PageBuffer } from './finish/buffer.js'
import { type Outlet, Outlets } from './finish/outlets.js'
import { nonceMetaFor } from './nonce-meta.js'
import type { Nonce, PageOptions } from './types.js'
import { hidesStyles, warnIfUnstyled } from './unstyled.js'

interface PageSetup extends PageOptions {
  /** For an adapter's page: gives the nonce and host when first needed, since a later middleware may set them. */
  readonly read?: () => PageOptions
  /** The host name that the page was asked for at, which only a dev server's URLs depend on. */
  readonly hostname?: () => string | undefined
  /** Each manifest's snapshot, or its fault, where the caller has just checked them all. */
  readonly pinned?: readonly (Snapshot | Error)[] | undefined
}

const NONCE_RULES = { script: STRING, style: STRING }

function escapeNonces(nonce: Nonce): Nonces {
  if (isString(nonce)) {
    const escaped = escapeHtml(nonce)
    return { script: escaped, style: escaped }
  }
  if (!isRecord(nonce)) throw invalid('A nonce', 'a string, or { script, style }', nonce)
  checkOptions('nonce', nonce, NONCE_RULES)
  return { script: escapeHtml(nonce.script ?? ''), style: escapeHtml(nonce.style ?? '') }
}

/** One document's state. All real work is kept with snapshots and histories, so this stays tiny. */
export class PageState {
  isBuffered: boolean
  readonly #manifests: Manifests
  readonly #setup: PageSetup
  #options: PageOptions | undefined
  #nonces: Nonces | undefined
  #default: Snapshot | undefined
  #others: Snapshot[] | undefined
  #history = History.empty
  #buffer: PageBuffer | undefined
  #outlets: Outlets | undefined
  #styleCalls: Call[] | undefined
  #timesFinished = 0

  constructor(manifests: Manifests, setup: PageSetup) {
    this.#manifests = manifests
    this.#setup = setup
    this.isBuffered = setup.buffered === true
  }

  /** If not, all that it has printed can go out as it is, and there is nothing to warn of. */
  get needsFinish(): boolean {
    return this.#outlets !== undefined || this.#styleCalls !== undefined || this.#buffer?.needsTidying === true
  }

  get hasTags(): boolean {
    return this.#history !== History.empty || this.#outlets !== undefined
  }

  /** The snapshot that the page first used, so that no page mixes two builds. */
  snapshot(manifest?: string): Snapshot {
    if (manifest === undefined && this.#default) return this.#default
    const index = this.#manifests.indexOf(manifest)
    if (index === 0) {
      this.#default ??= this.#take(index)
      return this.#default
    }
    this.#others ??= []
    this.#others[index] ??= this.#take(index)
    return this.#others[index]
  }

  nonceFor(kind: NonceKind): string | undefined {
    const { nonce } = this.#settled()
    return (isRecord(nonce) ? nonce[kind] : nonce) || undefined
  }

  /** Escaped, for printing. */
  get nonces(): Nonces | undefined {
    const { nonce } = this.#settled()
    if (nonce) this.#nonces ??= escapeNonces(nonce)
    return this.#nonces
  }

  printedTags(): Tag[] {
    return this.#history.tags()
  }

  /** The usual call has only names, and is answered from its arguments as they stand. */
  call(helper: TagHelper, args: readonly unknown[]): string {
    const isPlain = typeof args[args.length - 1] === 'string'
    const known = isPlain ? this.snapshot().recall<Block>(helper, args) : undefined
    return this.print(known ?? this.blockFor(helper, parseCall(helper, args)))
  }

  blockFor(helper: TagHelper, call: Call): Block {
    const snapshot = this.snapshot(call.manifest)
    if (helper === 'stylesheetBundleTag' && hidesStyles(snapshot))
      this.#styleCalls = [...(this.#styleCalls ?? []), call]
    return blockFor(snapshot, helper, call)
  }

  print(block: Block): string {
    const { nonces } = this
    const meta = nonces && this.#metaFor(block)
    if (!this.isBuffered) {
      const lacksMeta = meta !== undefined && this.record(meta) === meta
      const lacking = this.record(block)
      return (lacksMeta ? lacking.after(meta) : lacking).print(nonces)
    }
    this.#history = this.#history.after(block)
    return this.#buffered().print(block, meta)
  }

  /** Records a block as printed, and gives the part of it that the page lacked. */
  record(block: Block): Block {
    this.#history = this.#history.after(block)
    return this.#history.added
  }

  require(call: Call, prepend: boolean): void {
    this.#outlets ??= new Outlets()
    this.#outlets.require(this.snapshot(call.manifest), call, prepend, this.#history)
  }

  printOutlet(outlet: Outlet): string {
    this.#outlets ??= new Outlets()
    if (this.isBuffered) return this.#outlets.placeholder(outlet)
    return joinLines(this.#outlets.pass(outlet).map((block) => this.print(block)))
  }

  /** It may be called again, for another arrangement of the same output or for a layout around it. */
  finish(html: string): string {
    const blocksAreWhole = this.#timesFinished++ === 0
    if (!this.#outlets) return this.#buffer?.tidy(html, blocksAreWhole) ?? html

    const buffer = this.#buffered().fork()
    return buffer.tidy(this.#fillOutlets(html, buffer), blocksAreWhole)
  }

  /** For each part of a stream in turn, in place of `finish`. */
  finishPart(html: string): string {
    const buffer = this.#buffered()
    return buffer.tidyPart(this.#fillOutlets(html, buffer))
  }

  #fillOutlets(html: string, buffer: PageBuffer): string {
    const outlets = this.#outlets
    if (!outlets) return html
    const printOutlet = (outlet: Outlet): string => {
      // Repeats within an outlet go now, so that most documents need no search for them.
      let inOutlet = History.empty
      let hasMeta = false
      const lines = outlets.blocksOf(outlet).map((block) => {
        inOutlet = inOutlet.after(block)
        this.#history = this.#history.after(inOutlet.added)
        const meta = hasMeta ? undefined : this.#metaFor(block)
        hasMeta ||= meta !== undefined
        return buffer.print(inOutlet.added, meta)
      })
      return joinLines(lines)
    }
    return applyEdits(html, outlets.fill(html, printOutlet))
  }

  /** For when the whole document is known. */
  warnOfUnprinted(): void {
    this.#outlets?.warnOfUnprinted(this.#history)
    for (const { manifest, names } of this.#styleCalls ?? []) {
      for (const name of names) warnIfUnstyled(this.snapshot(manifest), name, this.#history)
    }
  }

  /** Filled like the block, so that the page's history stays with the drafts. */
  #metaFor(block: Block): Block | undefined {
    return nonceMetaFor(block, this.nonces)?.filledWith(block.filling)
  }

  #buffered(): PageBuffer {
    // Between an adapter's helpers and its `finish`, a view engine may run a minifier.
    this.#buffer ??= new PageBuffer(this.nonces, this.#setup.read !== undefined)
    return this.#buffer
  }

  #take(index: number): Snapshot {
    const pinned = this.#setup.pinned?.[index]
    if (pinned && pinned instanceof Error) throw afresh(pinned)
    const snapshot = pinned ?? this.#manifests.snapshotAt(index)
    return snapshot.under(
      (snapshot.origin.devServer ? this.#setup.hostname?.() : this.#settled().assetHost) ?? undefined,
    )
  }

  #settled(): PageOptions {
    this.#options ??= this.#setup.read?.() ?? this.#setup
    return this.#options
  }
}

function joinLines(lines: readonly string[]): string {
  return lines.reduce((text, line) => (text && line ? `${text}\n${line}` : text + line), '')
}
