import logo from './logo.svg'
import './app.css'

// Only a file that some code imports gets into the build.
document.body.dataset.logo = logo
document.body.dataset.runs = Number(document.body.dataset.runs ?? 0) + 1
