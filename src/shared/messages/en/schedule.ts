export const scheduleMessages = {}
