export const FILE_NAME_PRESETS = {
  plain: '{title} {date} {time}',
  /** The layout that Plex and Jellyfin read as a dated episode. */
  mediaServer: '{title}/Season {year}/{title} - {date} - {time}',
} as const

export const FILE_NAME_FIELDS = ['title', 'summary', 'channel', 'date', 'time', 'year'] as const
