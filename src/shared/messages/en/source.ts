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
}
