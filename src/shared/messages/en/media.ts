export const mediaMessages = {
  'export.noFfmpeg':
    'Exporting needs ffmpeg, and none was found. Install it (Debian and Ubuntu: apt install ffmpeg; macOS: brew install ffmpeg; Windows: winget install ffmpeg), or give its path in Settings.',
  'export.unknownFormat': 'End the name with one of {extensions}.',
  'export.notTransportStream': '{path} is not a transport stream. Give a recording or a capture.',
  'export.emptyFile': '{path} is empty, so there is nothing to export.',
  'export.nothingToPlay': '{path} has no picture or sound that can be read. It may be scrambled, or hold only a guide.',
  'export.noSound': '{path} has no sound to export.',
  'export.nothingMarked': 'Nothing was received between the marks of {path}, so there is nothing to export.',
  'export.sameFile': '{path} is the recording itself, which is never changed. Choose another name.',
  'export.ffmpegFailed': 'ffmpeg could not export it: {cause}',
  'export.interrupted': 'The export was interrupted, and no file was written.',
  'export.inUse': '“{title}” is being exported. Wait for that, or cancel it.',
  'export.progress': 'Exporting: {percent}%',
  'export.progressWithTime': 'Exporting: {percent}%, {time} left',
}
