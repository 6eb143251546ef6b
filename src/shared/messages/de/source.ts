import type { MessageTranslation } from '../translations'

export const sourceMessages = {
  'source.addressTooLong': 'Die Adresse ist länger als {limit} Zeichen. Kürzen Sie sie.',
  'source.parameterMissing': 'Der Adresse fehlt der Parameter „{name}“. Ergänzen Sie ihn hinter dem Fragezeichen.',
  'source.parameterRepeated': 'Die Adresse gibt für „{name}“ verschiedene Werte an. Behalten Sie einen.',
  'source.parameterChoice': '„{name}={value}“ in der Adresse ist ungültig. Möglich sind: {choices}.',
  'source.parameterInteger':
    '„{name}={value}“ in der Adresse ist ungültig. Verwenden Sie eine ganze Zahl von {min} bis {max}.',
  'source.parameterMegahertz':
    '„{name}={value}“ in der Adresse ist ungültig. Geben Sie den Wert in MHz an, von {min} bis {max}.',
  'source.parameterSymbolRate':
    '„{name}={value}“ in der Adresse ist ungültig. Geben Sie den Wert in tausend Symbolen pro Sekunde an, von {min} bis {max}.',
  'source.unknownHost':
    'Der Name „{host}“ wurde nicht gefunden. Prüfen Sie die Schreibweise, oder verwenden Sie die IP-Adresse des Geräts.',
  'source.refused':
    '{server} hat die Verbindung abgelehnt. Prüfen Sie den Port und ob der Tunerdienst des Geräts läuft.',
  'source.unreachable':
    'Es gibt keine Route zu {server}. Prüfen Sie, ob das Gerät eingeschaltet und im selben Netzwerk ist.',
  'source.connectTimeout':
    '{server} ist nicht erreichbar: keine Antwort. Prüfen Sie die Adresse und ob das Gerät eingeschaltet ist.',
  'source.replyTimeout':
    '{server} hat die Verbindung angenommen, aber nicht rechtzeitig geantwortet. Prüfen Sie den Port, oder starten Sie das Gerät neu.',
  'source.blocked': 'Dieser Computer erlaubt keine Verbindung zu {server}. Lassen Sie NowNext in der Firewall zu.',
  'source.disconnected':
    '{server} hat die Verbindung beendet. Prüfen Sie, ob das Gerät eingeschaltet und sein Netzwerk in Ordnung ist.',
  'source.network': 'Die Verbindung zu {server} ist fehlgeschlagen ({cause}). Prüfen Sie Adresse und Netzwerk.',
  'source.noUdpPort': 'Auf {address} ließ sich kein UDP-Port öffnen ({cause}). Lassen Sie NowNext in der Firewall zu.',
  'source.failed': 'Der Empfang ist fehlgeschlagen ({cause}). Versuchen Sie es erneut.',
  'source.notSatip': '{server} antwortet nicht wie ein SAT>IP-Server. Prüfen Sie die Adresse und den Port, meist 554.',
  'source.satipAddress':
    '„{address}“ ist keine SAT>IP-Adresse. Beispiel: satip://192.168.1.20/?freq=754&bw=8&msys=dvbt',
  'source.satipTransportName':
    '„#{value}“ ist keine SAT>IP-Übertragungsart. Verwenden Sie #udp, #tcp oder #http, oder lassen Sie die Angabe weg.',
  'source.satipSystem':
    'SAT>IP überträgt nur DVB und kann diesen Multiplex ({system}) nicht empfangen. Verwenden Sie einen anderen Tuner.',
  'source.satipSyntax': '{server} hat die Anfrage nicht verstanden ({answer}). Prüfen Sie die Empfangsparameter.',
  'source.satipPassword':
    '{server} verlangt ein Passwort ({answer}), das SAT>IP nicht vorsieht. Lassen Sie diesen Computer in den Einstellungen des Servers zu.',
  'source.satipOutOfRange':
    '{server} lehnt diese Empfangsparameter ab ({answer}). Prüfen Sie die Werte und ob der Server einen Tuner dieser Art hat.',
  'source.satipNotFound':
    '{server} hat keinen solchen Stream ({answer}). Prüfen Sie die Satellitenposition und ob ein Tuner dieser Art frei ist.',
  'source.satipUnsupported':
    '{server} unterstützt eine Anfrage nicht, die SAT>IP vorschreibt ({answer}). Prüfen Sie den Port, oder aktualisieren Sie die Firmware.',
  'source.satipSessionLost':
    '{server} hat die Sitzung beendet ({answer}). Kommt das öfter vor, starten Sie das Gerät neu.',
  'source.satipPids':
    '{server} kann die angeforderten Streams nicht liefern ({answer}). Beenden Sie anderen Empfang von diesem Gerät, und versuchen Sie es erneut.',
  'source.satipBandwidth':
    '{server} hat keine Netzwerkbandbreite mehr frei ({answer}). Beenden Sie einen anderen Stream, oder schließen Sie das Gerät per Kabel an.',
  'source.satipState':
    '{server} kann die Anfrage gerade nicht annehmen ({answer}). Versuchen Sie es erneut, oder starten Sie das Gerät neu.',
  'source.satipTransport':
    '{server} bietet diese Übertragungsart nicht an ({answer}). Wählen Sie eine andere, oder überlassen Sie NowNext die Wahl.',
  'source.satipFault': '{server} meldet einen eigenen Fehler ({answer}). Starten Sie das Gerät neu.',
  'source.satipBusy':
    '{server} hat keinen freien Tuner ({answer}). Beenden Sie Wiedergabe oder Aufnahme auf einem anderen Gerät.',
  'source.satipSessions': '{server} bedient schon so viele Clients wie möglich ({answer}). Beenden Sie einen davon.',
  'source.satipSingleStream':
    '{server} hat einen zweiten Stream abgelehnt ({answer}). Entweder sind die anderen Tuner belegt, oder jeder Computer erhält nur einen Stream: Setzen Sie dann die Anzahl der Tuner auf 1.',
  'source.satipStatus':
    '{server} hat die Anfrage abgelehnt ({answer}). Suchen Sie die Ursache im Protokoll des Geräts.',
  'source.badDescription':
    'Der SAT>IP-Server unter {server} beschreibt sich nicht richtig. Geben Sie seine Tuner und Systeme selbst an.',
  'source.unknownScheme':
    'Von einer Adresse wie {address} kann NowNext nicht empfangen. Geben Sie eine Datei, - oder eine Adresse an, die mit satip://, hdhomerun://, http://, udp:// oder rtp:// beginnt.',
  'source.hostAddress': '„{address}“ ist keine Geräteadresse. Beispiele: 192.168.1.20 oder tuner.local:8554',
  'source.targetAddress': '„{address}“ ist keine Adresse für die Suche. Beispiel: 192.168.1.20:1900',
  'source.noNetwork': 'Dieser Computer ist in keinem Netzwerk, daher wurde nur nach seinen eigenen Tunern gesucht.',
  'source.busy':
    '{server} hat keinen freien Tuner ({answer}). Beenden Sie den Empfang in einem anderen Programm oder Gerät.',
  'source.noLock': '{source} findet auf {multiplex} kein Signal. Prüfen Sie Antenne und Empfangsparameter.',
  'source.cannotReceive':
    '{source} kann {multiplex} nicht empfangen. Wiederholen Sie den Suchlauf, oder verwenden Sie einen anderen Tuner.',
  'source.hdhomerunAddress':
    '„{address}“ ist keine HDHomeRun-Adresse. Beispiel, mit der Frequenz in Hz: hdhomerun://192.168.1.30/ch506000000',
  'source.notHdhomerun':
    '{server} antwortet nicht wie ein HDHomeRun. Prüfen Sie die Adresse und den Port, meist 65001.',
  'source.hdhomerunRefused':
    '{server} hat {name} abgelehnt ({answer}). Prüfen Sie die Empfangsparameter, oder starten Sie das Gerät neu.',
  'source.hdhomerunTaken': '{server} wurde neu gestartet, oder ein anderes Programm hat den Tuner übernommen.',
  'source.datagramsBlocked':
    '{server} hat ein Signal, aber der Stream kommt nicht an. Lassen Sie NowNext in der Firewall zu.',
  'source.streamAddress':
    '„{address}“ ist keine Stream-Adresse. Beispiele: http://192.168.1.40/stream.ts oder udp://239.1.1.1:1234',
  'source.udpAddress':
    '„{address}“ ist keine UDP-Adresse. Beispiele, mit IP-Adressen und Port: udp://239.1.1.1:1234 oder rtp://@:5004',
  'source.portInUse':
    'Ein anderes Programm empfängt auf {address}. Beenden Sie es, oder senden Sie den Stream an einen anderen Port.',
  'source.cannotListen':
    'NowNext kann auf {address} nicht empfangen ({cause}). Geben Sie eine Adresse dieses Computers oder eine Multicast-Gruppe an, nicht die des Absenders.',
  'source.cannotJoin':
    'NowNext kann der Multicast-Gruppe {address} nicht beitreten ({cause}). Ergänzen Sie ?localaddr= und die Adresse dieses Computers in jenem Netzwerk.',
  'source.notHttp': '{server} antwortet nicht in HTTP. Prüfen Sie Adresse und Port.',
  'source.notMirakurun': '{server} antwortet nicht wie Mirakurun oder mirakc. Prüfen Sie den Port, meist 40772.',
  'source.httpForbidden':
    '{server} verweigert diesem Computer den Zugang ({answer}). Lassen Sie ihn dort zu, oder schreiben Sie die Adresse wie http://name:password@host/.',
  'source.httpNotFound': '{server} hat unter dieser Adresse nichts ({answer}). Prüfen Sie die Adresse.',
  'source.httpStatus':
    '{server} hat die Anfrage abgelehnt ({answer}). Suchen Sie die Ursache im Protokoll des Servers.',
  'source.redirections':
    'Die Adresse leitet mehr als {limit}-mal weiter. Geben Sie die direkte Adresse des Streams an.',
  'source.pageNotStream': '{server} sendet eine Webseite statt eines Transportstroms. Prüfen Sie die Adresse.',
  'source.playlistNotStream':
    '{server} sendet eine Wiedergabeliste statt eines Transportstroms. Geben Sie die Adresse eines einzelnen Streams an.',
  'source.documentTooLarge':
    '{server} antwortet mit mehr als {limit} MiB, zu viel für einen Tuner. Prüfen Sie die Adresse.',
  'source.adapterAddress': '„{address}“ ist kein Tuner dieses Computers. Beispiel: /dev/dvb/adapter0/frontend0',
  'source.zapMissing':
    'Die Tuner dieses Computers brauchen dvbv5-zap. Installieren Sie dvb-tools (Debian, Ubuntu) oder v4l-utils.',
  'source.deviceMissing':
    'Das Gerät von {source} fehlt ({answer}). Schließen Sie es an, und prüfen Sie Treiber und Firmware.',
  'source.noPermission':
    'Ihnen fehlt die Berechtigung für {source} ({answer}). Treten Sie der Gruppe des Geräts bei, meist „video“, und melden Sie sich neu an.',
  'source.programMissing':
    'Das Programm „{program}“ wurde nicht gefunden. Installieren Sie es, oder geben Sie den vollständigen Pfad an.',
  'source.programForbidden': 'Ihnen fehlt die Berechtigung, „{program}“ auszuführen. Machen Sie es ausführbar.',
  'source.programEnded':
    '„{program}“ wurde ohne Begründung beendet (Status {status}). Probieren Sie den Befehl in einem Terminal aus.',
  'source.programFailed': '„{program}“ wurde beendet (Status {status}): {cause}',
  'source.commandEmpty': 'Geben Sie einen Befehl an, der einen Transportstrom ausgibt, etwa: recpt1 {channel} - -',
  'source.commandQuote': 'Im Befehl wird ein Anführungszeichen nicht geschlossen.',
  'source.commandShell':
    'Der Befehl läuft nicht in einer Shell, daher würde „{operator}“ nicht funktionieren. Verwenden Sie ein Skript.',
  'source.placeholderUnknown': 'Der Befehl enthält den unbekannten Platzhalter „{name}“. Möglich sind: {choices}.',
  'source.placeholderEmpty': 'Der Befehl verlangt „{name}“, was es für {multiplex} nicht gibt. Ändern Sie den Befehl.',
} satisfies MessageTranslation
