export const mediaMessages = {}
