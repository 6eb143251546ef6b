import type { MessageTranslation } from '../translations'

export const lineupMessages = {
  'lineup.unknownChannel': 'Dieser Sender steht nicht mehr in der Liste.',
  'lineup.unknownSource': 'Diese Quelle ist nicht mehr eingerichtet. Fügen Sie sie erneut hinzu.',
  'lineup.notExported':
    'Ein Sender hat keine Adresse, die ein Player öffnen könnte, und wird weggelassen. | {count} Sender haben keine Adresse, die ein Player öffnen könnte, und werden weggelassen.',
  'list.tooLarge': '{name} ist größer als {megabytes} MiB, zu groß für eine Senderliste.',
  'list.tooManyLines': '{name} hat mehr als {limit} Zeilen, zu viele für eine Senderliste.',
  'list.tooManyBad': '{name} hat mehr als {limit} unbrauchbare Zeilen. Zeile {line}: {cause}',
  'list.empty': '{name} nennt keinen Sender und keinen Multiplex.',
  'list.unusable':
    '{name} ist keine dvbv5-, VDR-, zap- oder SAT>IP-M3U-Liste, oder keine Zeile ist brauchbar. Zeile {line}: {cause}',
  'list.notChannel': '„{value}“ ist weder ein Sender noch ein Multiplex.',
  'list.notProperty': '„{value}“ ist keine Zeile der Form SCHLÜSSEL = Wert unter einem [Titel].',
  'list.repeated': '„{value}“ widerspricht einer früheren Zeile. Fehlt darüber ein [Titel]?',
  'list.notSatip':
    '„{value}“ ist keine SAT>IP-Adresse mit Empfangsparametern. Fügen Sie einfache Streams als Quelle hinzu.',
  'list.system': '„{value}“ ist kein Übertragungssystem, das NowNext empfangen kann.',
  'list.frequency': '„{value}“ ist keine Frequenz dieses Übertragungssystems.',
  'list.polarisation': '„{value}“ ist keine Polarisation. Verwenden Sie H, V, L oder R.',
  'list.symbolRate': '„{value}“ ist keine Symbolrate.',
  'list.bandwidth': '„{value}“ ist keine Bandbreite.',
  'list.plp': '„{value}“ ist keine PLP- oder Stream-Nummer von 0 bis 255.',
  'list.position': '„{value}“ ist keine Satellitennummer von 0 bis 254.',
  'list.serviceId': '„{value}“ ist keine Dienst-ID von 0 bis 65535.',
  'list.severalSatellites':
    '{name} umfasst mehrere Satelliten ({satellites}). Geben Sie an, welcher auf welcher DiSEqC-Position liegt.',
  'scan.unknownSatellite':
    'Für {satellite} sind keine Transponder hinterlegt. Importieren Sie eine Suchlaufdatei, oder wählen Sie aus: {choices}.',
  'scan.nothingToTry': 'Keiner dieser Multiplexe ist von einer Art, die {source} empfängt.',
  'scan.noOwnList': '{source} hat keine eigene Liste. Wählen Sie ein Band, einen Satelliten oder eine Datei.',
  'scan.noneKnown': 'Mit {source} wurde noch nichts gefunden. Wählen Sie ein Band, einen Satelliten oder eine Datei.',
  'scan.noSignal':
    '{source} hat kein Signal gefunden. Prüfen Sie das Antennenkabel und ob der Tuner dieses Band empfängt.',
  'scan.noServices': '{multiplex} hat ein Signal, lieferte aber keine Liste der Dienste.',
  'scan.someBusy':
    'Ein Multiplex ließ sich nicht prüfen. {cause} | {count} Multiplexe ließen sich nicht prüfen. {cause}',
  'scan.cancelled': 'Der Suchlauf wurde abgebrochen, bevor er einen Sender fand.',
} satisfies MessageTranslation
