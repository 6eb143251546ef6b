import type { Translation } from '..'

export const diagnostics = {
  title: 'Diagnose',
  hint: 'Für einen Fehlerbericht: Versionen, Tuner, die letzten Aufnahmen und das Protokoll. Passwörter, Schlüssel und das Zugangstoken sind nicht enthalten.',
  copy: 'Diagnose kopieren',
  copied: 'Die Diagnose ist kopiert.',
  copyByHand: 'Der Browser hat das Kopieren verweigert. Markieren und kopieren Sie den Text selbst.',
} satisfies Translation['diagnostics']
