import logo from './logo.svg'
import './widget.css'

const widget = document.createElement('section')
widget.className = 'rating'
widget.innerHTML =
  '<img width="40" height="40" alt=""><p role="status">Did you cook this?</p><button type="button">I did</button>'
// A root-relative URL would lead to the host page's server.
widget.querySelector('img').src = new URL(logo, import.meta.url)
widget.querySelector('button').addEventListener('click', async () => {
  const { thanks } = await import('./thanks.js')
  widget.querySelector('p').textContent = thanks
})
document.querySelector('#rating').append(widget)
document.body.dataset.runs = Number(document.body.dataset.runs ?? 0) + 1
