import type { MessageTranslation } from '../translations'

export const mediaMessages = {
  'export.noFfmpeg':
    'Für den Export wird ffmpeg gebraucht, es wurde aber nicht gefunden. Installieren Sie es (Debian und Ubuntu: apt install ffmpeg; macOS: brew install ffmpeg; Windows: winget install ffmpeg), oder geben Sie den Pfad in den Einstellungen an.',
  'export.notTransportStream': '{path} ist kein Transportstrom. Geben Sie eine Aufnahme oder einen Mitschnitt an.',
  'export.emptyFile': '{path} ist leer, daher gibt es nichts zu exportieren.',
  'export.nothingToPlay':
    '{path} enthält weder lesbares Bild noch lesbaren Ton. Die Datei ist vielleicht verschlüsselt oder enthält nur den Programmführer.',
  'export.noSound': '{path} enthält keinen Ton zum Exportieren.',
  'export.noSubtitles':
    'Die Sendung in {path} hat keine Videotext-Untertitel. DVB-Untertitel sind Bilder und bleiben in MKV und TS erhalten.',
  'export.nothingMarked': 'Zwischen den Marken von {path} wurde nichts empfangen, daher gibt es nichts zu exportieren.',
  'export.sameFile': '{path} ist die Aufnahme selbst, die nie verändert wird. Wählen Sie einen anderen Namen.',
  'export.ffmpegFailed': 'ffmpeg konnte nicht exportieren: {cause}',
  'export.noSpace':
    'Der Datenträger ist zu voll: {free} GB sind frei, davon sind {reserved} GB für die Aufnahmen der nächsten 24 Stunden reserviert. Löschen Sie etwas, und exportieren Sie erneut.',
  'export.interrupted': 'Der Export wurde unterbrochen; es wurde keine Datei geschrieben.',
  'export.otherCodec':
    'Die Ausstrahlung wechselt den Codec, was eine Kopie nicht mitmacht. Daher fehlt für {seconds} s Bild oder Ton. Ein MP4 enthält alles.',
  'export.unreadableStretch': '{seconds} s wurden weggelassen, weil Bild oder Ton nicht lesbar ist.',
  'export.failed': '„{title}“ wurde nicht exportiert. {cause}',
  'export.noFile': 'Zu diesem Export gibt es keine Datei. Sie wurde vielleicht verschoben oder gelöscht.',
  'export.inUse': '„{title}“ wird gerade exportiert. Warten Sie den Export ab, oder brechen Sie ihn ab.',
  'export.chapter': 'Teil {number}',
} satisfies MessageTranslation
