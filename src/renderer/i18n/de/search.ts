import type { Translation } from '..'

export const search = {
  title: 'Suche',
  field: 'Programm durchsuchen',
  inText: 'Auch in Beschreibungen',
  results: 'Gefundene Sendungen',
  count: 'Eine Sendung | {total} Sendungen',
  moreThan: 'mehr als {number}',
  firstOf: 'Die ersten {shown} von {total} Sendungen',
  reading: 'Programmführer wird gelesen…',
  makeRule: 'Alle Treffer aufnehmen',
  manyQuestion: {
    title: 'Wirklich {total} Sendungen aufnehmen?',
    body: 'Eine Regel für diese Suche merkt alle jetzigen und künftigen Treffer vor. Unter „Regeln“ können Sie sie ändern.',
  },
  invitation: {
    title: 'Sendung, Person oder Thema suchen',
    text: 'Jedes Wort muss vorkommen. Setzen Sie eine "Wortfolge" in Anführungszeichen und ein Minus vor ein -unerwünschtes Wort. Großschreibung und Akzente spielen keine Rolle.',
  },
  none: { title: 'Nichts gefunden', text: 'Keine laufende oder kommende Sendung passt. Versuchen Sie weniger Wörter.' },
  filtered: 'Ein Filter blendet Sender oder Genres aus.',
  widen: 'Filter aufheben',
  failed: {
    title: 'Der Programmführer lässt sich nicht durchsuchen',
    notLoaded: 'Ein Teil von NowNext ließ sich nicht laden.',
  },
  record: '„{title}“ aufnehmen',
  cancel: '„{title}“ nicht aufnehmen',
  otherAirings: 'Weitere Ausstrahlungen',
  moreAirings: 'Und eine weitere | Und {count} weitere',
  sameTitle: 'Diesen Titel suchen',
} satisfies Translation['search']
