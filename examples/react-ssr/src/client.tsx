import { hydrateRoot } from 'react-dom/client'
import { App, type AppProps } from './app'
import './app.css'

declare const props: AppProps

hydrateRoot(document, <App {...props} />)
