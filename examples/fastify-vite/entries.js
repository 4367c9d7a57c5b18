// Shared by Vite and the server, so that short names work in development before any build.
export const entries = { app: 'src/app.js', plants: 'src/plants.js' }
