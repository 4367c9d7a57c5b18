// Starts both servers in one terminal. They can as well run apart, and start in any order.
import webpack from 'webpack'
import WebpackDevServer from 'webpack-dev-server'
import configure from './webpack.config.js'

const config = configure({}, { mode: 'development' })
const devServer = new WebpackDevServer({ ...config.devServer, host: 'localhost', port: 'auto' }, webpack(config))
await devServer.start()

process.env.DEV_SERVER = `http://localhost:${devServer.server.address().port}`
await import('./server.js')
