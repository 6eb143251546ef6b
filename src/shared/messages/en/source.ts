export const sourceMessages = {
  'source.addressTooLong': 'The address is longer than {limit} characters. Shorten it.',
  'source.parameterMissing': 'The address lacks the parameter “{name}”. Add it to the part after the question mark.',
  'source.parameterRepeated': 'The address gives “{name}” several different values. Keep one.',
  'source.parameterChoice': '“{name}={value}” in the address is not valid. Use one of: {choices}.',
  'source.parameterInteger': '“{name}={value}” in the address is not valid. Use a whole number from {min} to {max}.',
  'source.parameterMegahertz': '“{name}={value}” in the address is not valid. Give it in MHz, from {min} to {max}.',
  'source.parameterSymbolRate':
    '“{name}={value}” in the address is not valid. Give it in thousands of symbols a second, from {min} to {max}.',

  'source.unknownHost': 'The name “{host}” was not found. Check its spelling, or use the device’s IP address.',
  'source.refused': '{server} refused the connection. Check the port, and that the device’s tuner service is on.',
  'source.unreachable': 'There is no route to {server}. Check that the device is on, and on the same network.',
  'source.connectTimeout': '{server} cannot be reached: nothing answers. Check the address, and that the device is on.',
  'source.replyTimeout':
    '{server} took the connection but did not answer in time. Check the port, or restart the device.',
  'source.blocked': 'This computer does not allow a connection to {server}. Allow NowNext in the firewall.',
  'source.disconnected': '{server} closed the connection. Check that the device is on and its network is sound.',
  'source.network': 'The connection to {server} failed ({cause}). Check the address and the network.',
  'source.noUdpPort': 'No UDP port could be opened on {address} ({cause}). Allow NowNext in the firewall.',
  'source.failed': 'Reception failed ({cause}). Try again.',

  'source.notSatip': '{server} does not answer like a SAT>IP server. Check the address and the port, usually 554.',
  'source.satipAddress':
    '“{address}” is not a SAT>IP address. Write it like satip://192.168.1.20/?freq=754&bw=8&msys=dvbt.',
  'source.satipTransportName': '“#{value}” is not a SAT>IP transport. Use #udp, #tcp or #http, or leave it out.',
  'source.satipSystem': 'SAT>IP carries DVB only, so it cannot receive this multiplex ({system}). Use another tuner.',
  'source.satipSyntax': '{server} did not understand the request ({answer}). Check the tuning parameters.',
  'source.satipPassword':
    '{server} asks for a password ({answer}), which SAT>IP does not have. Allow this computer in the server’s settings.',
  'source.satipOutOfRange':
    '{server} does not accept these tuning parameters ({answer}). Check them, and that it has a tuner of this kind.',
  'source.satipNotFound':
    '{server} has no such stream ({answer}). Check that it has a free tuner of this kind, and the satellite position.',
  'source.satipUnsupported':
    '{server} does not support a request that SAT>IP requires ({answer}). Check the port, or update its firmware.',
  'source.satipSessionLost':
    '{server} has dropped the session ({answer}). If this keeps happening, restart the device.',
  'source.satipPids':
    '{server} cannot deliver the streams asked for ({answer}). Stop other reception from it and try again.',
  'source.satipBandwidth':
    '{server} has no network bandwidth left ({answer}). Stop another stream, or connect it by cable.',
  'source.satipState': '{server} cannot take the request just now ({answer}). Try again, or restart the device.',
  'source.satipTransport':
    '{server} does not offer this transport ({answer}). Choose another, or leave the choice to NowNext.',
  'source.satipFault': '{server} reports a fault of its own ({answer}). Restart the device.',
  'source.satipBusy': '{server} has no free tuner ({answer}). Stop what another device is watching or recording.',
  'source.satipSessions': '{server} serves as many clients as it can ({answer}). Stop one of them.',
  'source.satipSingleStream':
    '{server} refused a second stream ({answer}). Either its other tuners are in use, or it gives each computer one stream: if so, set its number of tuners to 1.',
  'source.satipStatus': '{server} refused the request ({answer}). Look for the cause in the device’s log.',
  'source.badDescription':
    'The SAT>IP server at {server} does not describe itself properly. Set its tuners and systems yourself.',

  'source.unknownScheme':
    '{address} is not a kind of address that NowNext can receive. Give a file, - or an address that begins with satip://, hdhomerun://, http://, udp:// or rtp://.',
  'source.hostAddress': '“{address}” is not the address of a device. Write it like 192.168.1.20 or tuner.local:8554.',
  'source.targetAddress': '“{address}” is not an address to search. Write it like 192.168.1.20:1900.',
  'source.noNetwork': 'This computer is on no network, so only its own tuners were looked for.',
  'source.noneFound':
    'No tuner was found. Check that it is on and on the same network, and that no firewall drops its answer.',
  'source.busy': '{server} has no free tuner ({answer}). Stop what another program or device is receiving from it.',
  'source.noLock': '{source} finds no signal on {multiplex}. Check the aerial and the tuning.',
  'source.cannotReceive': '{source} cannot receive {multiplex}. Scan again, or use another tuner.',

  'source.hdhomerunAddress':
    '“{address}” is not an HDHomeRun address. Write it like hdhomerun://192.168.1.30/ch506000000, with the frequency in Hz.',
  'source.notHdhomerun': '{server} does not answer like an HDHomeRun. Check the address and the port, usually 65001.',
  'source.hdhomerunRefused': '{server} refused {name} ({answer}). Check the tuning, or restart the device.',
  'source.hdhomerunTaken': '{server} has restarted, or another program has taken its tuner.',
  'source.datagramsBlocked': '{server} has a signal, but its stream does not arrive. Allow NowNext in the firewall.',

  'source.streamAddress':
    '“{address}” is not the address of a stream. Write it like http://192.168.1.40/stream.ts or udp://239.1.1.1:1234.',
  'source.udpAddress':
    '“{address}” is not a UDP address. Write it like udp://239.1.1.1:1234 or rtp://@:5004, with IP addresses and a port.',
  'source.portInUse': 'Another program is listening on {address}. Stop it, or send the stream to another port.',
  'source.cannotListen':
    'NowNext cannot listen on {address} ({cause}). Give an address of this computer or a multicast group, not the sender’s.',
  'source.cannotJoin':
    'NowNext cannot join the multicast group {address} ({cause}). Add ?localaddr= and this computer’s address on that network.',
  'source.notHttp': '{server} does not answer in HTTP. Check the address and the port.',
  'source.notMirakurun': '{server} does not answer like Mirakurun or mirakc. Check the port, usually 40772.',
  'source.httpForbidden':
    '{server} does not let this computer in ({answer}). Allow it there, or write the address like http://name:password@host/.',
  'source.httpNotFound': '{server} has nothing at this address ({answer}). Check the address.',
  'source.httpStatus': '{server} refused the request ({answer}). Look for the cause in its log.',
  'source.redirections': 'The address leads on to others more than {limit} times. Give the stream’s own address.',
  'source.pageNotStream': '{server} sends a web page, not a transport stream. Check the address.',
  'source.playlistNotStream': '{server} sends a playlist, not a transport stream. Give the address of a single stream.',
  'source.documentTooLarge':
    '{server} answers with more than {limit} MiB, which is too much for a tuner. Check the address.',

  'source.adapterAddress': '“{address}” is not a tuner of this computer. Write it like /dev/dvb/adapter0/frontend0.',
  'source.zapMissing': 'This computer’s tuners need dvbv5-zap. Install dvb-tools (Debian, Ubuntu) or v4l-utils.',
  'source.deviceMissing':
    'The device of {source} is not there ({answer}). Plug it in, and check its driver and firmware.',
  'source.noPermission':
    'You have no permission to use {source} ({answer}). Join the group that owns the device, usually “video”, and log in again.',
  'source.programMissing': 'The program “{program}” was not found. Install it, or give its whole path.',
  'source.programForbidden': 'You have no permission to run “{program}”. Make it executable.',
  'source.programEnded': '“{program}” ended without saying why (status {status}). Try the command in a terminal.',
  'source.programFailed': '“{program}” ended (status {status}): {cause}',
  'source.commandEmpty': 'Give a command that writes a transport stream, such as: recpt1 {channel} - -',
  'source.commandQuote': 'The command has a quotation mark that is not closed.',
  'source.commandShell': 'The command is not run by a shell, so “{operator}” would not work. Put it in a script.',
  'source.placeholderUnknown': 'The command has an unknown placeholder, “{name}”. Use one of: {choices}.',
  'source.placeholderEmpty': 'The command asks for “{name}”, which {multiplex} does not have. Change the command.',
}
