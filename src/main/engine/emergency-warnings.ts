import { message, type Message } from '@shared/messages'
import { AREA_NAMES } from '../si/arib/areas'
import { descriptorsOf, type DescriptorOf } from '../si/descriptors'
import type { Multiplex } from '../si/multiplex'

type Warning = DescriptorOf<'emergencyInformation'>['warnings'][number]

const TSUNAMI_LEVEL = 1

function describe({ serviceId, signalLevel, areaCodes }: Warning, multiplex: Multiplex): Message {
  const described = multiplex.sdtOf(serviceId)?.services.find((service) => service.serviceId === serviceId)
  const channel = descriptorsOf(described?.descriptors ?? [], 'service')[0]?.name || String(serviceId)
  const japanese = multiplex.context.standard === 'isdb'
  const kind = message(japanese && signalLevel === TSUNAMI_LEVEL ? 'emergency.tsunami' : 'emergency.general')
  const names = areaCodes.map((code) => (japanese ? AREA_NAMES[code] : undefined))
  // Naming only some of the areas would tell the others that they are safe.
  if (names.length === 0 || names.includes(undefined)) return message('emergency.warning', { kind, channel })
  return message('emergency.warningFor', { kind, channel, areas: names.join(', ') })
}

/** The emergency warnings that ISDB multiplexes are sending, or were when last received (STD-B10 part 2 §6.2.24). */
export class EmergencyWarnings {
  /** By the multiplex and the table that carry them. */
  private readonly sent = new Map<string, { multiplex: Multiplex; warnings: Warning[] }>()

  listen(multiplexId: string, multiplex: Multiplex): void {
    multiplex.tables.on((table) => {
      if (table.kind !== 'pmt' && (table.kind !== 'nit' || !table.actual)) return
      const { tableId, extension, sectionNumber } = table.section
      const key = [multiplexId, tableId, extension, sectionNumber].join('/')
      const warnings = descriptorsOf(table.descriptors, 'emergencyInformation')
        .flatMap((descriptor) => descriptor.warnings)
        .filter(({ started }) => started)
      if (warnings.length > 0) this.sent.set(key, { multiplex, warnings })
      else this.sent.delete(key)
    })
  }

  /** Each with an id of its own. Every service of a multiplex repeats a warning, which is listed once. */
  list(): [id: string, message: Message][] {
    const all = [...this.sent.values()].flatMap(({ multiplex, warnings }) =>
      warnings.map((one): [string, Message] => [
        [one.serviceId, one.signalLevel, ...one.areaCodes].join('.'),
        describe(one, multiplex),
      ]),
    )
    return [...new Map(all)]
  }
}
