import './base.css'
import './app.css'
import { money } from './money.js'

// The view shows the logo, so the build has to hold it.
document.body.dataset.logo = new URL('./logo.svg', import.meta.url).pathname
document.body.dataset.runs = Number(document.body.dataset.runs ?? 0) + 1
document.querySelector('#status').textContent = `Open now. Refills are ${money(100)}.`
