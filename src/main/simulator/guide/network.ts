import type { Instant } from '@shared/time'
import type { TerrestrialDelivery } from '../tables'
import * as plans from './plans'
import type { Timetable } from './programme'
import { twoMinuteTimetable } from './two-minutes'
import { weeklyTimetable, type Plan } from './weekly-timetable'

export interface Channel {
  number: number
  name: string
  transportStreamId: number
  serviceId: number
  pmtPid: number
  /** Null for radio. */
  videoPid: number | null
  sounds: { pid: number; language: string }[]
  timetable: Timetable
}

export interface Multiplex {
  transportStreamId: number
  delivery: TerrestrialDelivery
  channels: Channel[]
}

/** ETSI TS 101 162 keeps ids from 0xFF00 for private, temporary use. */
export const NETWORK_ID = 0xff01
export const NETWORK_NAME = 'NowNext Demo'

interface Listing {
  number: number
  name: string
  /** Null for the channel of two-minute programmes. */
  plan: Plan | null
  secondLanguage?: string
  isRadio?: boolean
}

const LISTINGS_BY_MEGAHERTZ: Record<number, Listing[]> = {
  506: [
    { number: 1, name: 'Two Minutes', plan: null },
    { number: 2, name: 'Harbourlight One', plan: plans.general },
    { number: 3, name: 'Harbourlight Two', plan: plans.second },
    { number: 4, name: 'Meridiem News', plan: plans.news },
    { number: 70, name: 'Radio Larkfield', plan: plans.radio, isRadio: true },
  ],
  554: [
    { number: 5, name: 'Velvet Reel', plan: plans.films, secondLanguage: 'deu' },
    { number: 6, name: 'Floodlit Sport', plan: plans.sport },
    { number: 7, name: 'Wigglewood', plan: plans.children },
    { number: 8, name: 'Fernway Nature', plan: plans.nature },
  ],
  618: [
    { number: 9, name: 'Saffron & Spade', plan: plans.living },
    { number: 10, name: 'Foglamp Crime', plan: plans.crime },
    { number: 11, name: 'Chortlebox', plan: plans.comedy },
    { number: 12, name: 'Canal Étincelle', plan: plans.culture, secondLanguage: 'fra' },
    { number: 13, name: 'Orbitarium', plan: plans.space },
  ],
}

function channelOf(listing: Listing, transportStreamId: number, epoch: Instant): Channel {
  const { number, name, plan, secondLanguage, isRadio } = listing
  const pmtPid = number * 100
  const languages = secondLanguage ? ['eng', secondLanguage] : ['eng']
  return {
    number,
    name,
    transportStreamId,
    serviceId: 100 + number,
    pmtPid,
    videoPid: isRadio ? null : pmtPid + 1,
    sounds: languages.map((language, index) => ({ pid: pmtPid + 2 + index, language })),
    timetable: plan ? weeklyTimetable(name, plan) : twoMinuteTimetable(epoch),
  }
}

export function demoNetwork(epoch: Instant): Multiplex[] {
  return Object.entries(LISTINGS_BY_MEGAHERTZ).map(([megahertz, listings], index) => ({
    transportStreamId: index + 1,
    delivery: {
      frequency: Number(megahertz) * 1_000_000,
      bandwidth: 8_000_000,
      modulation: '64qam',
      codeRate: '2/3',
      guardInterval: '1/4',
      transmissionMode: '8k',
    },
    channels: listings.map((listing) => channelOf(listing, index + 1, epoch)),
  }))
}
