import { writeFileSync } from 'node:fs'
import { SECOND } from '@shared/time'
import { Studio } from '../src/main/simulator/media/studio'
import { DemoBroadcast } from '../src/main/simulator/playout/demo-broadcast'
import { STEP } from '../src/main/simulator/playout/step'

// Writes a few seconds of the demo's second multiplex, for the build to rehearse commands with.
const start = Date.UTC(2026, 0, 5, 20, 5)
const broadcast = new DemoBroadcast(start, new Studio({ folder: '.', ffmpeg: null }))
const reception = broadcast.tune(broadcast.tunings[1]!)!
const packets: Uint8Array[] = []
for (let now = start; now < start + 3 * SECOND; now += STEP) packets.push(...reception.read(now, () => true))
writeFileSync(process.argv[2]!, Buffer.concat(packets))
