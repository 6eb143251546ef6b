import type { Translation } from '..'

export const xmltv = {
  title: 'XMLTV-Programmführer',
  location: 'Datei oder Adresse',
  hint: 'Ergänzt, was dem gesendeten Programmführer fehlt, und wird zweimal täglich neu gelesen. gzip ist möglich.',
  import: 'Importieren',
  remove: 'Entfernen',
  outcome: 'Gelesen: {time}. Sendungen: {programmes}, für {matched} Ihrer {channels} Sender.',
  nothing: 'Er enthält keine kommenden Sendungen für Ihre Sender. Prüfen Sie seinen Zeitraum und die Zuordnung unten.',
  matches: 'Senderzuordnung',
  find: 'Einen Ihrer Sender suchen',
  automatic: 'Nach Name: {name}',
  unmatched: 'Nach Name: kein Treffer',
  byName: 'Nach Name',
  none: 'Keiner',
} satisfies Translation['xmltv']
