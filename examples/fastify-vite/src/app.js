import { daysAgo } from './days.js'
import logo from './logo.svg'
import './app.css'

// The view shows the logo, so the build has to hold it.
document.body.dataset.logo = logo
document.body.dataset.runs = Number(document.body.dataset.runs ?? 0) + 1
document.querySelector('#status').textContent = `Who needs water ${daysAgo(0)}?`
