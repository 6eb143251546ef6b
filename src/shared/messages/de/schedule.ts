import type { MessageTranslation } from '../translations'

export const scheduleMessages = {
  'booking.unknown': 'Diese Vormerkung steht nicht mehr im Zeitplan.',
  'booking.unknownChannel': 'Dieser Sender steht nicht mehr in der Liste.',
  'booking.unknownEvent':
    'Diese Sendung steht nicht mehr im Programmführer. Suchen Sie erneut danach, oder legen Sie einen Timer an.',
  'booking.over': 'Diese Zeit ist schon vorbei. Wählen Sie eine in der Zukunft.',
  'booking.notInCapture':
    'In einem Mitschnitt lässt sich nichts vormerken. Schließen Sie ihn, um Timer und Regeln für Ihre Tuner anzulegen.',
  'booking.retry': 'Neuer Versuch für „{title}“ auf {channel}: {time}.',
  'plan.moved': 'Die Sendung wird stattdessen auf {channel} aufgenommen: {time}. {cause}',
  'plan.shortened': 'Der Vorlauf wird auf {before} gekürzt, der Nachlauf auf {after}. {cause}',
  'plan.tunersBusy': 'Die passenden Tuner werden für {others} gebraucht.',
  'plan.tunersNeeded': 'Der Tuner wird für andere Vormerkungen gebraucht.',
  'plan.notReceived': 'Keiner Ihrer Tuner empfängt {channel}.',
  'plan.skippedByUser': 'Sie haben diese Ausstrahlung übersprungen.',
  'plan.alreadyRecorded': 'Diese Folge wurde schon aufgenommen: {time}.',
  'plan.bookedElsewhere': 'Diese Folge ist auf {channel} vorgemerkt: {time}.',
  'plan.willNotRecord': '„{title}“ ({time}) wird nicht aufgenommen. {cause}',
  'plan.lowSpace':
    'Die Vormerkungen der nächsten 24 Stunden brauchen etwa {needed} GB, in {folder} sind {free} GB frei. Geben Sie Speicher frei, oder wählen Sie einen anderen Ordner.',
  'rule.unknown': 'Diese Regel gibt es nicht mehr.',
  'rule.unknownZone': 'Es gibt keine Zeitzone namens {name}. Verwenden Sie einen Namen wie Europe/Berlin.',
  'rule.badExpression':
    'Dieser reguläre Ausdruck ist ungültig: {cause}. Lookarounds und Rückverweise werden nicht unterstützt.',
  'rule.hugeExpression': 'Dieser reguläre Ausdruck ist zu groß. Verwenden Sie kleinere Wiederholungszahlen.',
  'rule.matchesEverything': 'Diese Regel würde alles aufnehmen. Geben Sie ein Wort, ein Genre oder einen Sender an.',
  'clock.wrong':
    'Die Uhr dieses Computers weicht um {length} von der gesendeten Zeit ab. NowNext richtet sich nach der gesendeten Zeit; stellen Sie die Uhr, damit auch das Aufwecken stimmt.',
} satisfies MessageTranslation
