import { createReadStream } from 'node:fs'
import { createRequire } from 'node:module'

const aribts = createRequire(`${process.argv[3]}/`)('@chinachu/aribts')

let events = 0
const stream = new aribts.TsStream()
stream.on('eit', (_pid, table) => (events += table.events.length))
stream.on('sdt', () => {})
stream.on('end', () => (process.exitCode = events > 0 ? 0 : 1))
createReadStream(process.argv[2]).pipe(stream).resume()
