// esbuild names its output by paths from the working directory, which hold the output folder.
import { posix, relative, sep } from 'node:path'
import { withSlashes } from '../../base/urls.js'

/** The output folder as all paths start with it. If the build ran elsewhere, the folder's name still shows. */
export function leadOf(outputDir: string | undefined, paths: readonly string[]): string {
  if (outputDir === undefined) return ''
  const segments = outputDir.split(sep)
  const leads = [relative(process.cwd(), outputDir), ...segments.map((_, index) => segments.slice(index).join('/'))]
  const fits = (lead: string): boolean => paths.every((path) => withSlashes(path).startsWith(lead))
  return leads.map((lead) => `${withSlashes(lead)}/`).find(fits) ?? ''
}

export function commonFolder(paths: readonly string[]): string {
  const first = paths[0] ?? ''
  let length = posix.dirname(first).length + 1
  for (const path of paths) {
    let same = 0
    while (same < length && path[same] === first[same]) same++
    length = same
  }
  return length === 0 ? '' : first.slice(0, first.lastIndexOf('/', length - 1) + 1)
}
