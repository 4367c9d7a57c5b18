import { createHash } from 'node:crypto'
import { BundleTagsError } from '../base/errors.js'

export const ENCORE_SIBLING = 'manifest.json'

export type Content = Uint8Array | string

/** A manifest as it was found, not yet parsed. */
export interface Reading {
  /** Names it in messages. It never holds a secret. */
  readonly source: string
  /** A map holds HTML fragments by path. */
  readonly content: Content | Map<string, Content>
  /** Set where HTML can only be an error page. */
  readonly refusesHtml?: boolean
  /** The build folder, for a manifest on disk. */
  readonly folder?: string
  readonly folderUrl?: string
  sibling?(name: string): Content | undefined
  /** On disk: every file that was read for it, or looked for. */
  paths?(): readonly string[]
  /** To be called once it has been read as a manifest. */
  accept?(): void
}

/** `undefined` means that nothing has changed since the last reading. */
export type Change = Reading | undefined

export interface Source {
  readonly label: string
  /** Whether `read` gives a promise. A loader may reveal it only when called. */
  readonly isAsync: boolean
  readonly isOnDisk?: boolean
  /** Production need not wait for it once there is a snapshot. */
  readonly revalidatesInBackground?: boolean
  /** With `force`, reads even what has not changed. */
  read(force: boolean): Change | Promise<Change>
}

export function tooLarge(source: string, maxBytes: number): BundleTagsError {
  return new BundleTagsError(
    'MANIFEST_TOO_LARGE',
    `The manifest ${source} is larger than ${maxBytes} bytes. Check that it is the right file, or raise maxBytes.`,
  )
}

/** Tells whether content has changed, without keeping it. */
export function digestOf(content: Content): string {
  return createHash('sha256').update(content).digest('base64')
}
