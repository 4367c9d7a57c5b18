// What the set-ups of every framework share.
import { once } from 'node:events'

export const errorHeaderOf = (error) => encodeURIComponent(`${error.code} ${error.message}`)

export async function started(server) {
  await once(server, 'listening')
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close().closeAllConnections() }
}
