import type { MessageTranslation } from '../translations'

export const playerMessages = {
  'player.noFfmpeg':
    'Für die Wiedergabe wird ffmpeg gebraucht, es wurde aber nicht gefunden. Installieren Sie es (Debian und Ubuntu: apt install ffmpeg; macOS: brew install ffmpeg; Windows: winget install ffmpeg), oder geben Sie den Pfad in den Einstellungen an.',
  'player.ffmpegFailed': 'ffmpeg konnte dies nicht abspielen: {cause}',
  'player.gone': 'Der Player hat die Verbindung zu NowNext verloren.',
  'player.tooMany': 'Es sind schon {count} Player geöffnet. Schließen Sie zuerst einen.',
  'player.notInCapture': 'Dieser Mitschnitt enthält weder Bild noch Ton von {channel}. Er nennt den Sender nur.',
  'player.emptyFile': '{path} enthält weder Bild noch Ton.',
  'player.notYet': 'Es wurde noch nichts aufgenommen. Versuchen Sie es gleich noch einmal.',
  'player.nothingToPlay': 'Hier gibt es weder Bild noch Ton zum Abspielen.',
  'player.scrambled': 'Dies ist verschlüsselt. NowNext entschlüsselt nicht.',
  'player.partlyScrambled': 'Bild oder Ton ist verschlüsselt. NowNext entschlüsselt nicht.',
  'player.noPicture': 'Es kommt nur Ton, kein Bild.',
  'player.noSound': 'Es kommt nur Bild, kein Ton.',
  'player.noRoute': 'Keiner Ihrer Tuner empfängt {channel}. Wiederholen Sie den Suchlauf.',
  'player.tunerRecording':
    'Eine Aufnahme braucht den Tuner und hat Vorrang. {channel} kommt zurück, sobald ein Tuner frei ist. Sender im selben Multiplex wie die Aufnahme können Sie weiter ansehen.',
  'player.tunerBusy': 'Alle Tuner sind von anderen Playern belegt. {channel} erscheint, sobald einer frei ist.',
  'player.signalLost':
    'Kein Signal. Prüfen Sie Antenne oder Schüssel, das Kabel und die Verbindung zum Tuner. NowNext versucht es weiter.',
  'player.cannotReceive': '{channel} lässt sich nicht empfangen. {cause}',
  'player.offAir': '{channel} hat Sendepause.',
  'player.notRunning': '{channel} sendet zurzeit nicht.',
  'player.backAt': '{cause} Die nächste Sendung beginnt um {time}.',
  'player.notInMultiplex':
    '{channel} ist nicht mehr in diesem Multiplex. Vielleicht ist der Sender umgezogen: Wiederholen Sie den Suchlauf.',
  'player.silentService': '{channel} sendet weder Bild noch Ton. NowNext wartet weiter.',
  'player.beganFromBuffer': 'Die Aufnahme begann, mit {seconds} s aus dem zuvor live Gesehenen.',
  'player.wrongPin': 'Die PIN ist falsch.',
  'player.pinPause': 'Zu viele falsche PINs. Versuchen Sie es in {seconds} s erneut.',
  'player.pinForExternal': 'Geben Sie zuerst die PIN ein: Die Kindersicherung gilt nicht in einem anderen Player.',
  'player.noExternalPlayer':
    'Weder mpv noch VLC wurde gefunden. Installieren Sie einen der beiden, oder geben Sie den Pfad in den Einstellungen an.',
  'player.externalFailed': '{path} ließ sich nicht starten: {cause}',
} satisfies MessageTranslation
