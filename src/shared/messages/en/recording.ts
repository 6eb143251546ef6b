export const recordingMessages = {}
