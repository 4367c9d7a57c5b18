import { type Assets, createAssets, type FormatName } from '@bundletags/core'

export interface ManifestFlags {
  readonly publicPath?: string
  readonly outputDir?: string
  readonly format?: string
}

/** A mistake in how the command was called. */
export class UsageError extends Error {}

export async function openManifest(
  manifest: string | undefined,
  { publicPath, outputDir, format }: ManifestFlags,
  name = 'default',
): Promise<Assets> {
  // Production reads once, and neither waits for a build nor asks a dev server. Core checks the format's name.
  const assets = createAssets({
    manifests: { [name]: { manifest } },
    publicPath,
    outputDir,
    format: format as FormatName | undefined,
    mode: 'production',
    cache: true,
    env: process.env,
  })
  await assets.ready()
  return assets
}
