import type { MessageTranslation } from '../translations'

export const hostMessages = {
  'desktop.cannotStart': 'NowNext kann nicht starten',
  'desktop.open': 'NowNext öffnen',
  'desktop.quit': 'NowNext beenden',
  'desktop.recording': 'Aufnahme läuft: „{title}“ auf {channel}',
  'desktop.next': 'Als Nächstes: „{title}“ auf {channel}, {start}',
  'desktop.nothingBooked': 'Nichts vorgemerkt',
  'desktop.stillRunning':
    'NowNext läuft weiter, um aufnehmen zu können. Zum Beenden wählen Sie im Menü „NowNext beenden“.',
  'desktop.quitWhileRecording': '„{title}“ wird gerade aufgenommen.',
  'desktop.quitWhileDue': '„{title}“ soll um {start} aufgenommen werden.',
  'desktop.quitWhileExporting': '„{title}“ wird gerade exportiert. Der Export beginnt beim nächsten Start von vorn.',
  'desktop.quitDetail':
    'NowNext nimmt nur auf und exportiert nur, solange es läuft. Sie können das Fenster schließen und es weiterlaufen lassen.',
  'desktop.keepRunning': 'Weiterlaufen lassen',
  'desktop.quitAnyway': 'Trotzdem beenden',
  'desktop.chooseCapture': 'Mitschnitt öffnen',
  'desktop.chooseFolder': 'Ordner wählen',
  'desktop.chooseProgram': 'Programm wählen',
  'desktop.captureFiles': 'Transportströme',
  'desktop.allFiles': 'Alle Dateien',
  'desktop.loginFailed': 'Der Start bei der Anmeldung ließ sich nicht ändern: {cause}',
  'desktop.wakeFailed':
    'Der Computer wacht für Aufnahmen nicht auf, weil {program} fehlgeschlagen ist: {cause}. Erlauben Sie NowNext, es auszuführen, oder lassen Sie den Computer wach.',
} satisfies MessageTranslation
