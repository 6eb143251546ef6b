import { isDeepStrictEqual } from 'node:util'
import { DAY, type Instant } from '@shared/time'
import { identityOf } from './reconcile'
import type { StoredChannel } from './stored'

/** After this, a service that takes the same number is another channel. */
const LONGEST_VACANCY = 30 * DAY
/** A successor may start this long before the service that it follows ends. */
const LONGEST_OVERLAP = 7 * DAY

function isLost({ places }: StoredChannel): boolean {
  return places.every(({ absence }) => absence)
}

/** As the broadcaster announces it, by its ids (IEC 62216 §9.4.3.4.5), or by its number (§9.4.4.2.6), in that order. */
function findSuccessor(lost: StoredChannel, present: StoredChannel[]): StoredChannel | undefined {
  const [{ service, listing, composition, description, absence }] = lost.places
  const { since, gone } = absence!
  const announced = present.find(({ places }) =>
    places.some(
      (place) =>
        isDeepStrictEqual(place.service, composition?.movesTo) ||
        isDeepStrictEqual(place.description.movedFrom, service),
    ),
  )
  const recent = present.filter(({ addedAt }) => addedAt > lost.addedAt && addedAt >= since - LONGEST_OVERLAP)
  const sameNumber = recent.filter(
    ({ addedAt, places: [place] }) =>
      // A regional variant that was there already is no successor to a service that may yet come back.
      (gone || addedAt >= since) &&
      place.service.originalNetworkId === service.originalNetworkId &&
      place.description.kind === description.kind &&
      typeof listing?.number === 'number' &&
      place.listing?.number === listing.number &&
      place.listing.minorNumber === listing.minorNumber,
  )
  // Services with no network have nothing but a programme number, which tells nothing.
  const moved = recent.filter(
    ({ places: [place] }) => service.originalNetworkId !== 0 && identityOf(place.service) === identityOf(service),
  )
  const sameNetwork = sameNumber.find(({ places }) => places[0].listing?.networkId === listing?.networkId)
  return announced ?? moved[0] ?? sameNetwork ?? sameNumber[0]
}

/** A successor takes over the id and the user's choices of the channel that it follows. */
export function joinSuccessors(channels: StoredChannel[], now: Instant): StoredChannel[] {
  let present = channels.filter((channel) => !isLost(channel))
  const joined = new Map<StoredChannel, StoredChannel | null>()
  for (const lost of channels.filter((one) => isLost(one) && now - one.places[0].absence!.since < LONGEST_VACANCY)) {
    const successor = findSuccessor(lost, present)
    if (!successor) continue
    present = present.filter((channel) => channel !== successor)
    joined.set(successor, null).set(lost, {
      ...lost,
      formerIds: [...lost.formerIds, successor.id, ...successor.formerIds],
      places: successor.places,
      label: successor.label?.by === 'user' && lost.label?.by !== 'user' ? successor.label : lost.label,
      favourite: lost.favourite || successor.favourite,
      hidden: lost.hidden ?? successor.hidden,
    })
  }
  return channels.flatMap((channel) => (joined.has(channel) ? (joined.get(channel) ?? []) : channel))
}
