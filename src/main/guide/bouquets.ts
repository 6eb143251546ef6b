import { serviceKey, type ServiceKey } from '@shared/service'
import { descriptorsOf } from '../si/descriptors'
import type { Bat, NitTransportStream } from '../si/tables/nit'
import { inPreferredLanguage } from '../si/text/languages'

export interface Bouquet {
  id: number
  name: string
  services: ServiceKey[]
}

export function listedServices({ descriptors, ...ids }: NitTransportStream): ServiceKey[] {
  const lists = descriptorsOf(descriptors, 'serviceList')
  return lists.flatMap(({ services }) => services.map(({ serviceId }) => serviceKey({ ...ids, serviceId })))
}

/** From the sections of one BAT. */
export function describeBouquet(id: number, sections: Bat[], languages: readonly string[] | undefined): Bouquet {
  const descriptors = sections.flatMap((section) => section.descriptors)
  const plain = descriptorsOf(descriptors, 'bouquetName').map(({ name }) => ({ name, language: '' }))
  const translated = descriptorsOf(descriptors, 'multilingualBouquetName').flatMap(({ names }) => names)
  return {
    id,
    name: inPreferredLanguage([...plain, ...translated], languages)?.name.trim() ?? '',
    services: sections.flatMap(({ transportStreams }) => transportStreams.flatMap(listedServices)),
  }
}
