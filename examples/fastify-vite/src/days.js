import './base.css'

export const daysAgo = (days) => new Intl.RelativeTimeFormat('en', { numeric: 'auto' }).format(-days, 'day')
