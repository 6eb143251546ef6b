export const hostMessages = {}
