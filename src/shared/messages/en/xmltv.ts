export const xmltvMessages = {
  'xmltv.choose': 'Choose an XMLTV guide',
  'xmltv.tooLarge': '{name} is larger than the limit of {limit} MB. Ask its provider for fewer channels or days.',
  'xmltv.refused': 'The server of {name} answered with status {status}. Check the address.',
  'xmltv.unreachable': '{name} cannot be fetched ({cause}). Check the address and the connection.',
  'xmltv.silent': 'The server of {name} stopped answering. Try again later.',
  'xmltv.badGzip': '{name} is a gzip file that is damaged or cut short. Fetch it again.',
  'xmltv.notXmltv':
    '{name} is not an XMLTV guide: it does not begin with a tv element. Choose a .xml or .xml.gz guide.',
  'xmltv.cutShort': '{name} breaks off at line {line}. Fetch it again.',
  'xmltv.tooDeep': '{name} nests elements more than {limit} deep at line {line}, which no XMLTV guide does.',
  'xmltv.hugeElement':
    '{name} has an element of more than {limit} characters at line {line}. Check that its tags are closed.',
  'xmltv.unknownEncoding': '{name} declares the encoding {encoding}, which NowNext does not know. Save it as UTF-8.',
  'xmltv.guessedEncoding':
    '{name} is not UTF-8 and names no other encoding, so it was read as Windows-1252. If letters look wrong, save it as UTF-8.',
  'xmltv.fault': '{name}, line {line}: {cause}.',
  'xmltv.badTime': '{name}, line {line}: “{value}” is not a start time, so that programme was left out.',
  'xmltv.horizon': 'It has over {limit} programmes for your channels, so those from {time} on wait for a later import.',
  'xmltv.moreFaults': '{count} more faults were passed over.',
}
