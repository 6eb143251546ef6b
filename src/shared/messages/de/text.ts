import type { MessageTranslation } from '../translations'

export const textMessages = {
  'text.tableTooLarge': '{name} ist keine Tabelle für komprimierten Text: Die Datei ist größer als 1 MB.',
  'text.tableBadLine':
    '{name} ist keine Tabelle für komprimierten Text: Zeile {line} hat nicht die Form Vorgänger:Code:Zeichen:',
  'text.tableClash': '{name} ist unbrauchbar: Der Code in Zeile {line} kollidiert mit einem früheren.',
  'text.tableNoStart': '{name} ist keine Tabelle für komprimierten Text: Die START-Zeile fehlt.',
  'text.tableMissing':
    'Manche Programmtexte sind komprimiert und bleiben leer, bis Sie unter „Einstellungen“, „Programmtexte“ die Tabelle {id} (Datei freesat.t{id}) hinzufügen.',
  'inspector.noSuchMultiplex': 'Dieser Multiplex steht nicht mehr in der Senderliste.',
} satisfies MessageTranslation
