import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'
import { afterAll, onTestFinished, test } from 'vitest'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe']
const onPath = NAMES.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
const executablePath = [process.env.CHROME_PATH ?? '', ...onPath].find(existsSync)
const NO_BROWSER = 'No Chrome or Chromium was found on PATH or in CHROME_PATH'

if (!executablePath) process.stderr.write(`${NO_BROWSER}, so browser tests were skipped.\n`)

/** Skipped without a browser, except under CI, where it fails. */
export const browserTest = test.skipIf(!executablePath && process.env.CI !== 'true')

let launching
afterAll(async () => (await launching)?.close())

/** A new tab, with a record of its requests and of all that goes wrong in it. */
export async function openTab() {
  if (!executablePath) throw new Error(`${NO_BROWSER}, and CI must not skip browser tests.`)
  launching ??= chromium.launch({ executablePath, args: ['--disable-quic'] })
  const tab = await (await launching).newPage()
  onTestFinished(() => tab.close())
  const problems = []
  tab.on('console', (message) => ['error', 'warning'].includes(message.type()) && problems.push(message.text()))
  tab.on('pageerror', (error) => problems.push(error.message))
  tab.on('requestfailed', (request) => problems.push(`${request.url()} failed`))
  tab.on('response', (response) => response.status() >= 400 && problems.push(`${response.url()} ${response.status()}`))
  const styleOf = (selector, property) =>
    tab.$eval(selector, (element, name) => getComputedStyle(element)[name], property)
  return { tab, problems, styleOf }
}
