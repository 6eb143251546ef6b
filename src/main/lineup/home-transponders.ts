import { UserError } from '@shared/messages'
import type { Satellite } from '@shared/scan'
import type { Tuning } from '@shared/tuning'

type Home = [megahertz: number, polarisation: 'h' | 'v', kilosymbols: number, system: 'dvbs' | 'dvbs2']

/** Several for each position, since transponders close, and operators who share one each have a NIT of their own. */
const HOMES: Record<Satellite, Home[]> = {
  '19.2E': [
    [11494, 'h', 22000, 'dvbs2'],
    [11362, 'h', 22000, 'dvbs2'],
    [12188, 'h', 27500, 'dvbs'],
    [11856, 'v', 29700, 'dvbs2'],
    [10847, 'v', 22000, 'dvbs'],
  ],
  '13E': [
    [10719, 'v', 27500, 'dvbs2'],
    [10992, 'v', 27500, 'dvbs'],
    [11137, 'h', 27500, 'dvbs'],
    [11373, 'h', 27500, 'dvbs2'],
  ],
  '28.2E': [
    [10847, 'v', 23000, 'dvbs2'],
    [10714, 'h', 22000, 'dvbs'],
    [11426, 'h', 27500, 'dvbs'],
    [11386, 'h', 29500, 'dvbs2'],
  ],
  '23.5E': [
    [11739, 'v', 29900, 'dvbs2'],
    [12188, 'h', 29900, 'dvbs2'],
    [11934, 'v', 27500, 'dvbs2'],
    [12070, 'h', 27500, 'dvbs'],
  ],
  '4.8E': [
    [11727, 'h', 27500, 'dvbs2'],
    [11766, 'h', 27500, 'dvbs'],
    [12380, 'h', 27500, 'dvbs'],
  ],
  '9E': [
    [11727, 'v', 30000, 'dvbs2'],
    [12034, 'v', 27500, 'dvbs2'],
    [11823, 'h', 27500, 'dvbs'],
  ],
  '16E': [
    [10762, 'h', 30000, 'dvbs2'],
    [11055, 'v', 27500, 'dvbs2'],
    [11345, 'h', 30000, 'dvbs'],
  ],
  '42E': [
    [12380, 'v', 27500, 'dvbs'],
    [11958, 'v', 27500, 'dvbs'],
    [12015, 'h', 27500, 'dvbs'],
  ],
  '160E': [
    [12456, 'h', 22500, 'dvbs'],
    [12483, 'h', 22500, 'dvbs'],
    [12519, 'h', 22500, 'dvbs2'],
  ],
  '0.8W': [
    [10872, 'v', 25000, 'dvbs2'],
    [11247, 'v', 24500, 'dvbs'],
    [11785, 'h', 28000, 'dvbs'],
    [12034, 'v', 30000, 'dvbs2'],
  ],
  '5W': [
    [11054, 'v', 29950, 'dvbs2'],
    [11096, 'v', 29950, 'dvbs2'],
    [11554, 'v', 29950, 'dvbs2'],
  ],
  '30W': [
    [10730, 'h', 27500, 'dvbs2'],
    [10890, 'v', 27500, 'dvbs'],
    [11731, 'v', 30000, 'dvbs2'],
  ],
}

/** Where a scan of a satellite starts. Their NITs name the rest. */
export function homeTransponders(satellite: string, position: number): Tuning[] {
  if (!Object.hasOwn(HOMES, satellite)) {
    throw new UserError('scan.unknownSatellite', { satellite, choices: Object.keys(HOMES).join(', ') })
  }
  return HOMES[satellite as Satellite].map(([megahertz, polarisation, kilosymbols, system]) => ({
    system,
    frequency: megahertz * 1_000_000,
    polarisation,
    symbolRate: kilosymbols * 1000,
    position,
    modulation: system === 'dvbs2' ? '8psk' : 'qpsk',
  }))
}
