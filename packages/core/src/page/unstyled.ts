import { quote } from '../base/errors.js'
import type { History } from '../html/history.js'
import { scriptKey } from '../html/tag.js'
import type { Snapshot } from '../manifest/snapshot.js'

/** A separate Vite server shows no imports, so an entry's styles come only with its script. */
export const hidesStyles = ({ model }: Snapshot): boolean => model.devTools !== undefined && !model.devTools.stylesOf

export function warnIfUnstyled(snapshot: Snapshot, name: string, history: History): void {
  const { js = [], css = [] } = snapshot.names.entry(name, 'css') ?? {}
  const script = js.at(-1)
  if (script === undefined || css.length > 0) return
  const key = scriptKey(snapshot.url(script))
  if (history.tags().some(({ keys }) => keys[0] === key)) return
  const cure = "Print its script too, make the stylesheet an entry of its own, or use devServer: 'vite'."
  snapshot.settings.log.warnOnce(
    `unstyled ${name}`,
    () =>
      `A page has the styles of ${quote(name)} without its script, which adds them under a separate Vite server. ${cure}`,
  )
}
