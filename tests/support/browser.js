import { once } from 'node:events'
import { createServer } from 'node:net'
import { chromium } from 'playwright-core'
import { afterAll, expect, onTestFinished } from 'vitest'
import { findProgram, testsNeeding } from './programs.js'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe']
// The same engine without the browser's own windows, which are two thirds of what a tab costs.
const chromePath = process.env.CHROME_PATH || findProgram(['chromium-headless-shell', ...NAMES])
const firefoxPath = process.env.FIREFOX_PATH || findProgram(['firefox-esr', 'firefox', 'firefox.exe'])
const LOOPBACK = ['localhost', '*.localhost', '127.0.0.1', '::1']

export const browserTest = testsNeeding(chromePath, 'Chrome or Chromium (on PATH or in CHROME_PATH)')

const launched = {}
afterAll(() => Promise.all(Object.values(launched).map(async (browser) => (await browser).close())))

function launchChromium() {
  if (!chromePath) throw new Error('No Chrome or Chromium was found, and CI must not skip browser tests.')
  const onlyLoopback = `--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE ${LOOPBACK.join(', EXCLUDE ')}`
  return chromium.launch({ executablePath: chromePath, args: ['--disable-quic', onlyLoopback] })
}

/** Firefox calls its maker's services, so all but loopback goes to a proxy that hangs up. */
async function launchFirefox() {
  if (!firefoxPath) throw new Error('No Firefox was found, and CI must not skip browser tests.')
  const proxy = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1')
  await once(proxy.unref(), 'listening')
  const { address, port } = proxy.address()
  const extraPrefsFirefox = {
    'network.proxy.type': 1,
    'network.proxy.http': address,
    'network.proxy.http_port': port,
    'network.proxy.ssl': address,
    'network.proxy.ssl_port': port,
    'network.proxy.allow_bypass': false,
    'network.proxy.failover_direct': false,
    'network.dns.disablePrefetch': true,
    'network.trr.mode': 5,
    'browser.chrome.site_icons': false,
  }
  const { launch } = await import('puppeteer-core')
  return launch({ browser: 'firefox', executablePath: firefoxPath, extraPrefsFirefox, timeout: 100_000 })
}

/** A new tab in Chromium, with a record of all that goes wrong in it. */
export async function openTab(options) {
  launched.chromium ??= launchChromium()
  return watched(await (await launched.chromium).newPage(options))
}

async function openFirefoxTab() {
  launched.firefox ??= launchFirefox()
  const opened = watched(await (await launched.firefox).newPage())
  // Firefox tells its driver nothing of what a policy blocks.
  await opened.tab.evaluateOnNewDocument(() =>
    addEventListener('securitypolicyviolation', (event) => reportError(new Error(`Blocked: ${event.blockedURI}`))),
  )
  return opened
}

/** For tests that keep to what Playwright's and Puppeteer's pages have in common. */
export const CHROMIUM = { name: 'Chromium', test: browserTest, openTab }
export const FIREFOX = {
  name: 'Firefox',
  test: testsNeeding(firefoxPath, 'Firefox (on PATH or in FIREFOX_PATH)'),
  openTab: openFirefoxTab,
}

function watched(tab) {
  onTestFinished(() => tab.close())
  const problems = []
  tab.on('console', (message) => ['error', 'warning'].includes(message.type()) && problems.push(message.text()))
  tab.on('pageerror', (error) => problems.push(error.message))
  tab.on('requestfailed', (request) => {
    // A reload cancels what is under way. A file that is refused also shows in the console.
    if (!/ABORTED/.test(request.failure().errorText)) problems.push(`${request.url()} failed`)
  })
  tab.on('response', (response) => response.status() >= 400 && problems.push(`${response.url()} ${response.status()}`))
  const styleOf = (selector, property) =>
    tab.$eval(selector, (element, name) => getComputedStyle(element)[name], property)
  const textOf = (selector) => tab.$eval(selector, (element) => element.textContent)
  return { tab, problems, styleOf, textOf }
}

/** Opens the app of "Getting started", whose script and stylesheet must both have had their effect. */
export async function openWorkingPage(url, browser = CHROMIUM) {
  const opened = await browser.openTab()
  if (browser === CHROMIUM) await opened.tab.route('**/favicon.ico', (route) => route.fulfill({ status: 204 }))
  const response = await opened.tab.goto(url)
  await expect.poll(() => opened.textOf('p')).toBe('The script runs.')
  expect(await opened.styleOf('h1', 'color')).toBe('rgb(0, 128, 128)')
  expect(opened.problems).toEqual([])
  return { ...opened, headers: response.headers() }
}
