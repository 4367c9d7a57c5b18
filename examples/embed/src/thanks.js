export const thanks = 'Thank you for telling us.'
