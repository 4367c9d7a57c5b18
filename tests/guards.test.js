// Wherever the framework's own static plugin refuses a request or gains a header, so does `serve`.
import { createAssets } from '@bundletags/core'
import { describe, expect, test } from 'vitest'
import { folderWith } from './support/files.js'
import { ADMIN_HOST, FRAMEWORKS, PARTNER } from './support/guarded-apps.js'
import { ask, spyLogger } from './support/servers.js'

const FILE = 'assets/app-B7kd92Lm.js'
const CODE = 'console.log("for admins")'
const folder = folderWith({
  [FILE]: CODE,
  '.vite/manifest.json': { 'src/app.js': { file: FILE, name: 'app', src: 'src/app.js', isEntry: true } },
})
const reader = () => createAssets({ manifest: folder, publicPath: '/admin/', mode: 'production', logger: spyLogger() })

const VISITORS = [{ 'x-user': 'someone', host: ADMIN_HOST, origin: PARTNER }, { host: ADMIN_HOST }, {}]
const PLAIN_PATHS = [`/admin/${FILE}`, `/admin/${FILE}?v=1`, `/gateway/admin/${FILE}`, `http://localhost/admin/${FILE}`]
const ODD_PATHS = [
  ...['/%61dmin/', '/adm%69n/', '/ADMIN/', '//admin/', '/admin//', '/./admin/', '/x/../admin/', '/x/%2e%2e/admin/'],
  ...['/admin%2f', '/admin\\', '/admin%5c', '/%2561dmin/', '/admin;/', '/admin%00/', '/?/admin/', '/#/admin/', '/'],
  ...[';x', ':x', ':99999', '%41', "'x"].map((ending) => `http://localhost${ending}/admin/`),
].map((prefix) => prefix + FILE)

/** What any file server says of the file itself, or what differs by the second. */
const NOT_THE_APPS =
  /^(?:accept-ranges|cache-control|content-(?:length|type)|date|etag|last-modified|vary|x-ratelimit-reset|retry-after)$/
const appsHeadersIn = ({ headers }) =>
  Object.fromEntries(Object.entries(headers).filter(([name]) => !NOT_THE_APPS.test(name)))
const variesBy = ({ headers }) => headers.vary?.toLowerCase().split(/,\s*/) ?? []
const isPrivate = ({ headers }) => /private|no-store/.test(headers['cache-control'] ?? '')

describe.each(Object.entries(FRAMEWORKS))('%s', { tags: 'soak' }, (_, { ours, theirs, listen, apps }) => {
  test.each(Object.entries(apps))('%s', async (name, makeApp) => {
    const origins = [await listen(await makeApp(ours(reader()))), await listen(await makeApp(theirs(folder)))]
    const askBoth = (...request) => Promise.all(origins.map((origin) => ask(origin, ...request)))

    let timesServed = 0
    for (const method of ['GET', 'HEAD']) {
      for (const [path, visitor] of PLAIN_PATHS.flatMap((path) => VISITORS.map((visitor) => [path, visitor]))) {
        const [our, their] = await askBoth(path, visitor, method)
        const label = `${method} ${path} ${JSON.stringify(visitor)}`
        expect([our.status, our.body === CODE], label).toEqual([their.status, their.body === CODE])
        expect(our.headers, label).toMatchObject(appsHeadersIn(their))
        expect(variesBy(our), label).toEqual(expect.arrayContaining(variesBy(their)))
        if (their.body !== CODE) continue
        timesServed++
        const caching = `${isPrivate(their) ? 'private' : 'public'}, max-age=31536000, immutable`
        // A hook that runs after the file was found has the last word.
        const isLastWord = /afterwards|^private answers, \w+ the files|unless they say/.test(name)
        expect(our.headers['cache-control'], label).toBe(isLastWord ? their.headers['cache-control'] : caching)
      }
    }
    expect(timesServed).toBeGreaterThan(0)

    // A stranger who is refused the file gets it by no other spelling, even one that the static plugin falls for.
    const [plain] = await askBoth(PLAIN_PATHS[0])
    for (const path of ODD_PATHS) {
      const [our, their] = await askBoth(path)
      if (plain.body !== CODE || their.body !== CODE) expect(our.body, path).not.toBe(CODE)
      if (their.status !== 500) expect(our.status, path).not.toBe(500)
    }
  })
})
