export const sourceMessages = {}
