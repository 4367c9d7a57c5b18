import { once } from 'node:events'
import { join } from 'node:path'
import { runServer } from 'verdaccio'
import { onTestFinished } from 'vitest'
import { folderWith, write } from './files.js'

/**
 * A Verdaccio on loopback until the test ends, with a throw-away user and no link to another registry. In `env`, npm
 * knows only this one: it has none of the machine's variables, and reads none of its configuration.
 */
export async function startRegistry() {
  const home = folderWith({ 'global-npmrc': '' })
  const server = await runServer({
    self_path: join(home, 'config.yaml'),
    storage: join(home, 'storage'),
    auth: { htpasswd: { file: join(home, 'htpasswd') } },
    uplinks: {},
    packages: { '**': { access: '$all', publish: '$authenticated' } },
    web: { enable: false },
    log: { type: 'stdout', level: 'fatal' },
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    server.close()
    server.closeAllConnections()
  })
  const url = `http://127.0.0.1:${server.address().port}/`

  const signUp = await fetch(`${url}-/user/org.couchdb.user:publisher`, {
    method: 'PUT',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ name: 'publisher', password: crypto.randomUUID() }),
  })
  const { token } = await signUp.json()
  write(home, { '.npmrc': `${url.replace('http:', '')}:_authToken=${token}` })

  const env = {
    PATH: process.env.PATH,
    HOME: home,
    npm_config_userconfig: join(home, '.npmrc'),
    npm_config_globalconfig: join(home, 'global-npmrc'),
    npm_config_update_notifier: 'false',
    npm_config_registry: url,
  }
  return { url, env, flags: [`--registry=${url}`, `--@bundletags:registry=${url}`] }
}
