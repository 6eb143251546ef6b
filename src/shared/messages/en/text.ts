export const textMessages = {
  'text.tableTooLarge': '{name} is not a table for compressed text: it is larger than 1 MB.',
  'text.tableBadLine':
    '{name} is not a table for compressed text: line {line} does not have the form previous:code:character:',
  'text.tableClash': '{name} cannot be used: the code in line {line} clashes with an earlier one.',
  'text.tableNoStart': '{name} is not a table for compressed text: it has no START line.',
  'text.tableMissing':
    'Some programme text is compressed, and stays empty until you add table {id} (the file freesat.t{id}) under Settings, Guide text.',
  'text.tableMissingOption':
    'Some text is compressed, and was left empty. Give table {id} (the file freesat.t{id}) with --text-table.',
  'inspector.noSuchMultiplex': 'That multiplex is no longer in the channel list.',
}
