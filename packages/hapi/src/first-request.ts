import type { Server } from '@hapi/hapi'

/**
 * Calls `setUp` when the app has registered all it has. `onPreStart` would miss `server.inject`, which needs no start,
 * and a hook that `onRequest` added would miss the requests that are under way. A decoration is made before either.
 */
export function beforeFirstRequest(server: Server, setUp: () => void): void {
  let isSetUp = false
  const onRequest = (): void => {
    if (!isSetUp) setUp()
    isSetUp = true
  }
  server.decorate('request', Symbol('bundletags'), onRequest, { apply: true })
}
