import type { PropsWithChildren } from 'hono/jsx'
import { useRequestContext } from 'hono/jsx-renderer'

export function Layout({ children }: PropsWithChildren) {
  const { assets } = useRequestContext().var
  return (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>Teapot</title>
        <link rel="icon" href={assets.assetUrlFor('src/logo.svg')} />
        {assets.bundleTags('app')}
        {assets.bundleOutlet()}
      </head>
      <body>
        <header>
          {assets.imageBundleTag('src/logo.svg', { size: 64, alt: '' })}
          <h1>Teapot</h1>
        </header>
        {children}
        <footer>Hono, JSX and Vite. View the source to see the tags.</footer>
      </body>
    </html>
  )
}

/** However many there are, the layout's outlet prints their bundle once. */
export function Tea({ name, minutes }: { name: string; minutes: number }) {
  useRequestContext().var.assets.requireBundle('tea')
  return (
    <section class="tea" data-minutes={minutes}>
      <h2>{name}</h2>
      <p>In the tin</p>
      <button type="button">Pour</button>
    </section>
  )
}
