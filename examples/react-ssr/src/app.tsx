import { lazy, Suspense, useEffect } from 'react'

export interface AppProps {
  css: readonly string[]
  preload: readonly string[]
  logo: string
}

// A chunk of its own, streamed after the shell.
const Laps = lazy(() => import('./laps'))

export function App({ css, preload, logo }: AppProps) {
  useEffect(() => {
    document.body.dataset.runs = String(Number(document.body.dataset.runs ?? 0) + 1)
  }, [])

  return (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>Lap Counter</title>
        <link rel="icon" href={logo} />
        {css.map((url) => (
          <link key={url} rel="stylesheet" href={url} />
        ))}
        {preload.map((url) => (
          <link key={url} rel="modulepreload" href={url} />
        ))}
      </head>
      <body>
        <main>
          <img src={logo} width={64} height={64} alt="" />
          <h1>Lap Counter</h1>
          <Suspense fallback={<p>Loading…</p>}>
            <Laps />
          </Suspense>
        </main>
        <footer>React streaming SSR and esbuild.</footer>
      </body>
    </html>
  )
}
