import { chromium } from 'playwright-core'
import { afterAll, expect, onTestFinished } from 'vitest'
import { findProgram, testsNeeding } from './programs.js'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe']
const executablePath = process.env.CHROME_PATH || findProgram(NAMES)

export const browserTest = testsNeeding(executablePath, 'Chrome or Chromium (on PATH or in CHROME_PATH)')

let launching
afterAll(async () => (await launching)?.close())

/** A new tab, with a record of its requests and of all that goes wrong in it. */
export async function openTab(options) {
  if (!executablePath) throw new Error('No Chrome or Chromium was found, and CI must not skip browser tests.')
  launching ??= chromium.launch({ executablePath, args: ['--disable-quic'] })
  const tab = await (await launching).newPage(options)
  onTestFinished(() => tab.close())
  const problems = []
  tab.on('console', (message) => ['error', 'warning'].includes(message.type()) && problems.push(message.text()))
  tab.on('pageerror', (error) => problems.push(error.message))
  tab.on('requestfailed', (request) => {
    // A reload cancels what is under way. A file that is refused also shows in the console.
    if (request.failure().errorText !== 'net::ERR_ABORTED') problems.push(`${request.url()} failed`)
  })
  tab.on('response', (response) => response.status() >= 400 && problems.push(`${response.url()} ${response.status()}`))
  const styleOf = (selector, property) =>
    tab.$eval(selector, (element, name) => getComputedStyle(element)[name], property)
  return { tab, problems, styleOf }
}

/** Opens the app of "Getting started", whose script and stylesheet must both have had their effect. */
export async function openWorkingPage(url) {
  const opened = await openTab()
  await opened.tab.route('**/favicon.ico', (route) => route.fulfill({ status: 204 }))
  const response = await opened.tab.goto(url)
  await expect.poll(() => opened.tab.textContent('p')).toBe('The script runs.')
  expect(await opened.styleOf('h1', 'color')).toBe('rgb(0, 128, 128)')
  expect(opened.problems).toEqual([])
  return { ...opened, headers: response.headers() }
}
