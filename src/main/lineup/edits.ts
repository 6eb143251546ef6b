import { formatChannelNumber, type Channel } from '@shared/channel'
import { UserError } from '@shared/messages'
import type { MultiplexTarget } from '../sources/reception'
import type { ListEntry } from './lists/entry'
import { sameChannel } from './same-tuning'
import type { Label, StoredChannel, StoredLineup } from './stored'
import type { LineupView } from './view'

/** Something that the user does to the line-up. */
export type Edit = (lineup: StoredLineup, view: LineupView) => StoredLineup

type Numbered = Pick<Label, 'number' | 'minorNumber'>

function requireChannel({ channels }: StoredLineup, id: string): StoredChannel {
  const channel = channels.find((one) => one.id === id)
  if (!channel) throw new UserError('lineup.unknownChannel')
  return channel
}

function changing(
  lineup: StoredLineup,
  change: (channel: StoredChannel) => Partial<StoredChannel> | false,
): StoredLineup {
  return { ...lineup, channels: lineup.channels.map((channel) => ({ ...channel, ...change(channel) })) }
}

export function mark(ids: string[], marks: { favourite?: boolean; hidden?: boolean }): Edit {
  const chosen = new Set(ids)
  return (lineup) =>
    changing(
      lineup,
      ({ id, favourite, hidden }) =>
        chosen.has(id) && { favourite: marks.favourite ?? favourite, hidden: marks.hidden ?? hidden },
    )
}

/** The channel that had the number gets this one's in exchange. Null goes back to the broadcaster's. */
export function renumber(id: string, to: Numbered | null): Edit {
  return (lineup, view) => {
    const { label } = requireChannel(lineup, id)
    const holder = to && view.channels.find((other) => formatChannelNumber(other) === formatChannelNumber(to))
    return changing(lineup, (channel) => {
      if (channel.id === id) return { label: to && { ...to, by: 'user' } }
      return channel.id === holder?.id && { label: label && { ...label, by: 'user' } }
    })
  }
}

/** Puts a channel where another is now, which moves up or down by one. */
export function move(id: string, toPlaceOf: string): Edit {
  return (lineup, view) => {
    // Channels that are out of the list keep their places, for when they come back.
    const order = [...new Set([...lineup.order, ...view.channels.map((channel) => channel.id)])]
    const [from, to] = [order.indexOf(id), order.indexOf(toPlaceOf)]
    if (from < 0 || to < 0) throw new UserError('lineup.unknownChannel')
    order.splice(to, 0, ...order.splice(from, 1))
    return { ...lineup, order }
  }
}

export function preferRegion(region: string | null): Edit {
  return (lineup) => ({ ...lineup, region })
}

/** IEC 62216 §9.5.2.2.3. Favourites, hidden channels and ids stay. */
export const restoreNumbering: Edit = (lineup) => ({ ...changing(lineup, () => ({ label: null })), order: [] })

/** Deletes the channels that are gone or cannot be received, which takes the user's word (§9.4.3.1.1). */
export const deleteLost: Edit = (lineup, view) => {
  const lost = view.entries.filter(({ status }) => status === 'gone' || status === 'unreachable')
  const ids = new Set(lost.map(({ id }) => id))
  return {
    ...lineup,
    channels: lineup.channels.filter(({ id }) => !ids.has(id)),
    order: lineup.order.filter((id) => !ids.has(id)),
  }
}

function matcher(view: LineupView): (entry: ListEntry) => Channel | undefined {
  const onMultiplex = new Map<MultiplexTarget, Channel[]>()
  for (const channel of view.channels) {
    const { target } = view.homes.get(channel.id)!
    onMultiplex.set(target, [...(onMultiplex.get(target) ?? []), channel])
  }
  return ({ tuning, serviceId, name }) =>
    view.multiplexes
      .filter(({ routes }) => routes.some((route) => sameChannel(route.tuning, tuning)))
      .flatMap((target) => onMultiplex.get(target) ?? [])
      .find((channel) =>
        serviceId === undefined
          ? channel.name.toLowerCase() === name?.toLowerCase()
          : channel.service.serviceId === serviceId,
      )
}

/** Takes the order and the numbers of an imported list, for those of its channels that were found. */
export function adoptList(entries: ListEntry[]): Edit {
  return (lineup, view) => {
    const match = matcher(view)
    const found = new Map<string, ListEntry>()
    for (const entry of entries) {
      const id = match(entry)?.id
      if (id !== undefined && !found.has(id)) found.set(id, entry)
    }
    if (found.size === 0) return lineup
    const labels = new Map<string, Label>()
    for (const [id, { number, minorNumber = null }] of found) {
      if (number !== undefined) labels.set(id, { number, minorNumber, by: 'user' })
    }
    const taken = new Set([...labels.values()].map(formatChannelNumber))
    const numbered = changing(lineup, ({ id, label }) => ({
      label: labels.get(id) ?? (label && taken.has(formatChannelNumber(label)) ? null : label),
    }))
    return { ...numbered, order: [...new Set([...found.keys(), ...lineup.order])] }
  }
}
