import { choicesFor } from '@renderer/tuners/wizard/choices'
import type { SourceConfig } from '@shared/source'
import { expect, test } from 'vitest'

const common = { id: 'id', name: 'name', tunerCount: 1, host: 'box', port: 1, systems: [] }
const recpt1 = { ...common, kind: 'command', program: 'recpt1', args: ['{channel}'], channels: [] }

test.for([
  [{ ...common, kind: 'satip', systems: ['dvbs2'] }, 'Europe/Berlin', 'satellites'],
  [{ ...common, kind: 'satip', systems: ['dvbc'] }, 'Europe/Berlin', 'dvbc-europe'],
  [{ ...common, kind: 'satip', systems: ['dvbt2'] }, 'Australia/Perth', 'dvbt-australia'],
  [{ ...common, kind: 'satip' }, 'America/Chicago', 'dvbt-europe'],
  [{ ...common, kind: 'hdhomerun' }, 'America/Chicago', 'atsc'],
  [{ ...common, kind: 'hdhomerun', systems: ['isdbt'] }, 'America/Sao_Paulo', 'isdbt-brazil'],
  [{ ...common, kind: 'mirakurun', systems: ['named'] }, 'Asia/Tokyo', 'source'],
  [recpt1, 'Asia/Tokyo', 'isdbt-japan'],
  [{ ...recpt1, channels: ['BS01_0'] }, 'Asia/Tokyo', 'source'],
] as [SourceConfig, string, string][])(
  'the wizard first offers what fits the tuner and the place (%#)',
  ([source, zone, first]) => {
    expect(choicesFor(source, false, zone)[0]).toBe(first)
  },
)
