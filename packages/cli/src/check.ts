import { type Assets, inventory } from '@bundletags/core'
import { checkFiles, type FileResults } from './check-files.js'
import { checkViews, type ViewResults } from './check-views.js'
import { UsageError } from './manifest.js'
import { keptBackWarnings, type ServeFlags } from './served-files.js'
import { count, paint, plain, printLines, warningLine } from './terminal.js'

function summaryOf(files: FileResults | undefined, views: ViewResults | undefined): string[] {
  const checked = [
    files && count(files.checked, 'file'),
    views && `${count(views.checked, 'name')} in ${count(views.files, 'view')}`,
  ]
  const skipped = [
    !files && 'the files, since --output-dir is not given',
    files?.external && `${count(files.external, 'file')} on other hosts`,
    views?.computed && count(views.computed, 'computed name'),
    views?.otherManifest && `${count(views.otherManifest, 'name')} of other manifests`,
  ].filter(Boolean)
  return [
    `Checked ${checked.filter(Boolean).join(' and ')}.`,
    ...(skipped.length > 0 ? [`Not checked: ${skipped.join(', ')}.`] : []),
  ]
}

/** Prints the findings, and says whether the build is sound. */
export async function check(
  assets: Assets,
  flags: ServeFlags & { views?: readonly string[]; publicPath?: string },
): Promise<boolean> {
  const listing = inventory(assets)
  const { outputDir } = listing
  if (outputDir === undefined && !flags.views) {
    throw new UsageError(
      'The manifest is not on disk, so there is nothing to check. Give --output-dir, --views, or both.',
    )
  }
  const views = flags.views && checkViews(assets, flags.views, outputDir)
  const files = outputDir === undefined ? undefined : checkFiles(listing, flags.publicPath)
  const findings = [...(files?.findings ?? []), ...(views?.findings ?? [])]
  const ok = findings.length === 0
  const warnings = [...listing.warnings, ...(files ? await keptBackWarnings(assets, flags) : [])]

  if (flags.json) {
    const counts = {
      files: files && { ...files, findings: undefined },
      views: views && { ...views, findings: undefined },
    }
    printLines([JSON.stringify({ ok, ...counts, warnings, findings }, null, 2)])
    return ok
  }
  printLines([
    ...warnings.map(warningLine),
    ...findings.map((finding) => {
      const place = 'url' in finding ? finding.url : `${finding.file}:${finding.line}`
      return `${paint('red', '✗')} ${paint('bold', plain(place))} ${plain(finding.message)}`
    }),
    ...summaryOf(files, views),
    ok ? paint('green', '✓ No problems.') : paint('red', `${count(findings.length, 'problem')}.`),
  ])
  return ok
}
