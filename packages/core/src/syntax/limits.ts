import { type Data, isNested, isRecord, nestedIn } from '../base/data.js'

/** Stats, the deepest real manifests, nest about 15 levels. */
export const DEEPEST = 512
const SAMPLE = { every: 100_000, length: 1000, steepest: 30 }

/** The text is past a bound. Its message ends a sentence about the manifest. */
export class PastLimit extends RangeError {}

export function tooDeep(): PastLimit {
  return new PastLimit(`is nested more than ${DEEPEST} levels deep. Check that it is the right file`)
}

function checkLevel(value: Data | unknown[], level: number): void {
  if (level > DEEPEST) throw tooDeep()
  if (Array.isArray(value)) {
    for (const item of value) if (isNested(item)) checkLevel(item, level + 1)
    return
  }
  for (const key in value) {
    const item = value[key]
    if (isNested(item)) checkLevel(item, level + 1)
  }
}

/** Lets all later steps use recursion. */
export function checkDepth(data: unknown): void {
  if (Array.isArray(data)) checkLevel(data, 1)
  // Formats need this list anyway.
  if (isRecord(data)) for (const value of nestedIn(data).values) checkLevel(value, 2)
}

function endOfString(json: string, start: number): number {
  let at = start + 1
  // A log line above the data may have a lone quote.
  while (at < json.length && json[at] !== '"' && json[at] !== '\n') at += json[at] === '\\' ? 2 : 1
  return at
}

function nestsDeeperThan(deepest: number, json: string): boolean {
  let level = 0
  for (let at = 0; at < json.length; at++) {
    const character = json[at]
    if (character === '"') at = endOfString(json, at)
    else if (character === '}' || character === ']') level--
    else if ((character === '{' || character === '[') && ++level > deepest) return true
  }
  return false
}

/**
 * Millions of levels would fill the heap before `checkDepth` saw them. Reading all of a text takes as long
 * as parsing it, so that is done only where a sample climbs steeply.
 */
export function checkDepthOfText(json: string): void {
  for (let at = SAMPLE.every; at < json.length; at += SAMPLE.every) {
    // A sample may start inside a string, so its quotes mean nothing.
    if (!nestsDeeperThan(SAMPLE.steepest, json.slice(at, at + SAMPLE.length).replaceAll('"', ''))) continue
    if (nestsDeeperThan(DEEPEST, json)) throw tooDeep()
    return
  }
}
