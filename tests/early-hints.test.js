// A page that asks for early hints arrives whole through nginx, which speaks HTTP/1.1 to the app.
import { once } from 'node:events'
import { connect } from 'node:http2'
import { text } from 'node:stream/consumers'
import { fakeAssets } from '@bundletags/core/testing'
import { expect, onTestFinished } from 'vitest'
import { FRAMEWORK_SETUPS } from './support/engines.js'
import { newCertificate, nginxTest, startNginx } from './support/nginx.js'
import { urlsIn } from './support/servers.js'

nginxTest.each(FRAMEWORK_SETUPS)('%s behind nginx', async (_, start) => {
  const { url, close } = await start(fakeAssets(), {})
  onTestFinished(close)
  const certificate = newCertificate()
  const proxy = await startNginx(`location / { proxy_pass ${url}; proxy_http_version 1.1; }`, certificate)
  const session = connect(proxy, { ca: certificate.cert })
  onTestFinished(() => session.destroy())
  const stream = session.request({ ':path': '/own', 'sec-fetch-mode': 'navigate' })
  const [headers] = await once(stream, 'response')
  expect([headers[':status'], urlsIn(await text(stream))]).toEqual([200, ['/assets/app.css', '/assets/app.js']])
})
