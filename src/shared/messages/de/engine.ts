import type { MessageTranslation } from '../translations'

export const engineMessages = {
  'engine.unexpected': 'In NowNext ist ein Fehler aufgetreten: {cause}',
  'engine.unknownRequest': 'NowNext kennt keine Anfrage namens {name}.',
  'engine.badRequest': 'Diese Eingabe ist ungültig: {cause}',
  'engine.desktopOnly': 'Das geht nur in der Desktop-App.',
  'engine.badFfmpeg':
    '{path} läuft nicht als ffmpeg. Wählen Sie das Programm ffmpeg selbst, oder lassen Sie die Einstellung leer.',
} satisfies MessageTranslation
