import { descriptorsOf, type Descriptor } from './descriptors'
import type { Sdt, SdtService } from './tables/sdt'
import { inPreferredLanguage } from './text/languages'

function ownName(descriptors: Descriptor[], languages: readonly string[] | undefined): string {
  const plain = descriptorsOf(descriptors, 'service').map(({ name }) => ({ name, language: '' }))
  const translated = descriptorsOf(descriptors, 'multilingualServiceName').flatMap(({ names }) => names)
  const names = [...plain, ...translated].filter(({ name }) => name.trim() !== '')
  return inPreferredLanguage(names, languages)?.name.trim() ?? ''
}

/**
 * In the user's language, if it is sent in that. An NVOD time-shifted service has no name of its own
 * (EN 300 468 §6.2.45), so it takes its reference service's, with its place among that one's copies.
 */
export function serviceName({ serviceId, descriptors }: SdtService, { services, context }: Sdt): string {
  const name = ownName(descriptors, context.text.languages)
  const [shifted] = descriptorsOf(descriptors, 'timeShiftedService')
  const reference = shifted && services.find((other) => other.serviceId === shifted.referenceServiceId)
  if (name || !reference) return name
  const copies = descriptorsOf(reference.descriptors, 'nvodReference').flatMap((nvod) => nvod.services)
  const place = copies.findIndex((copy) => copy.serviceId === serviceId) + 1
  return `${ownName(reference.descriptors, context.text.languages)} ${place || serviceId}`.trim()
}
