import { isAbsolute, relative } from 'node:path'
import { styleText } from 'node:util'

const REDRAW_MS = 100

export function paint(
  style: Parameters<typeof styleText>[0],
  text: string,
  stream: NodeJS.WriteStream = process.stdout,
): string {
  const wantsColour = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb'
  return wantsColour ? styleText(style, text, { validateStream: false }) : text
}

/** A manifest's names must not be able to steer the terminal. */
export function plain(text: string): string {
  return text.replace(/\p{Cc}/gu, (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`)
}

export function shortPath(path: string): string {
  const fromHere = isAbsolute(path) ? relative(process.cwd(), path) : path
  return fromHere.startsWith('..') ? path : fromHere || '.'
}

export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${amount} ${amount === 1 ? noun : plural}`
}

export function printLines(lines: readonly string[]): void {
  process.stdout.write(`${lines.join('\n')}\n`)
}

export const warningLine = (warning: string): string => `${paint('yellow', 'warning:')} ${plain(warning)}`

/** A counter that appears on a terminal, once the work takes long enough to notice. */
export function progressOf(label: string): { show(done: number, total: number): void; clear(): void } {
  let drawnAt = performance.now()
  let hasDrawn = false
  return {
    show(done, total) {
      if (!process.stderr.isTTY || performance.now() - drawnAt <= REDRAW_MS) return
      process.stderr.write(`\r${label} ${done}/${total}`)
      drawnAt = performance.now()
      hasDrawn = true
    },
    clear() {
      if (hasDrawn) process.stderr.write('\r\u001B[K')
    },
  }
}

/** Maps the items, with such a counter. */
export function withProgress<T, R>(label: string, items: readonly T[], work: (item: T) => R): R[] {
  const progress = progressOf(label)
  try {
    return items.map((item, index) => {
      progress.show(index, items.length)
      return work(item)
    })
  } finally {
    progress.clear()
  }
}
