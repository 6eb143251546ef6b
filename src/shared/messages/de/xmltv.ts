import type { MessageTranslation } from '../translations'

export const xmltvMessages = {
  'xmltv.choose': 'XMLTV-Programmführer wählen',
  'xmltv.tooLarge':
    '{name} überschreitet die Grenze von {limit} MB. Fordern Sie beim Anbieter weniger Sender oder Tage an.',
  'xmltv.refused': 'Der Server von {name} antwortete mit Status {status}. Prüfen Sie die Adresse.',
  'xmltv.unreachable': '{name} lässt sich nicht abrufen ({cause}). Prüfen Sie Adresse und Verbindung.',
  'xmltv.silent': 'Der Server von {name} antwortet nicht mehr. Versuchen Sie es später erneut.',
  'xmltv.badGzip': '{name} ist eine beschädigte oder unvollständige gzip-Datei. Rufen Sie sie erneut ab.',
  'xmltv.notXmltv':
    '{name} ist kein XMLTV-Programmführer: Die Datei beginnt nicht mit einem tv-Element. Wählen Sie eine .xml- oder .xml.gz-Datei.',
  'xmltv.cutShort': '{name} bricht in Zeile {line} ab. Rufen Sie die Datei erneut ab.',
  'xmltv.tooDeep':
    '{name} verschachtelt in Zeile {line} Elemente tiefer als {limit} Ebenen, was kein XMLTV-Programmführer tut.',
  'xmltv.hugeElement':
    '{name} hat in Zeile {line} ein Element mit mehr als {limit} Zeichen. Prüfen Sie, ob die Tags geschlossen sind.',
  'xmltv.unknownEncoding':
    '{name} gibt die Codierung {encoding} an, die NowNext nicht kennt. Speichern Sie die Datei als UTF-8.',
  'xmltv.guessedEncoding':
    '{name} ist nicht UTF-8 und nennt keine andere Codierung, wurde also als Windows-1252 gelesen. Wenn Buchstaben falsch aussehen, speichern Sie die Datei als UTF-8.',
  'xmltv.fault': '{name}, Zeile {line}: {cause}.',
  'xmltv.badTime': '{name}, Zeile {line}: „{value}“ ist keine Anfangszeit, daher wurde diese Sendung weggelassen.',
  'xmltv.horizon':
    'Es gibt über {limit} Sendungen für Ihre Sender, daher folgen die ab {time} bei einem späteren Import.',
  'xmltv.moreFaults': 'Ein weiterer Fehler wurde übergangen. | {count} weitere Fehler wurden übergangen.',
} satisfies MessageTranslation
