export const mediaMessages = {
  'export.noFfmpeg':
    'Exporting needs ffmpeg, and none was found. Install it (Debian and Ubuntu: apt install ffmpeg; macOS: brew install ffmpeg; Windows: winget install ffmpeg), or give its path in Settings.',
  'export.unknownFormat': 'End the name with one of {extensions}.',
  'export.otherExtension': 'The preset {preset} writes {extension} files. End the name with that.',
  'export.notTransportStream': '{path} is not a transport stream. Give a recording or a capture.',
  'export.emptyFile': '{path} is empty, so there is nothing to export.',
  'export.nothingToPlay': '{path} has no picture or sound that can be read. It may be scrambled, or hold only a guide.',
  'export.noSound': '{path} has no sound to export.',
  'export.noSubtitles':
    '{path} has no teletext subtitles in its programme. DVB subtitles are pictures, which MKV and TS keep.',
  'export.nothingMarked': 'Nothing was received between the marks of {path}, so there is nothing to export.',
  'export.sameFile': '{path} is the recording itself, which is never changed. Choose another name.',
  'export.ffmpegFailed': 'ffmpeg could not export it: {cause}',
  'export.noSpace':
    'The disk is too full: {free} GB is free, and {reserved} GB of that is kept for the next day’s recordings. Delete something, and export it again.',
  'export.interrupted': 'The export was interrupted, and no file was written.',
  'export.otherCodec':
    'The broadcast changes its codec, which a copy cannot follow, so {seconds} s lack their picture or sound. An MP4 has all of it.',
  'export.unreadableStretch': '{seconds} s are left out, because their picture or sound cannot be read.',
  'export.failed': '“{title}” was not exported. {cause}',
  'export.noFile': 'This export has no file. It may have been moved or deleted.',
  'export.inUse': '“{title}” is being exported. Wait for that, or cancel it.',
  'export.chapter': 'Part {number}',
  'export.progress': 'Exporting: {percent}%',
  'export.progressWithTime': 'Exporting: {percent}%, {time} left',
}
