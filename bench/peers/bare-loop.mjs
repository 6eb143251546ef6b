import { openSync, readSync } from 'node:fs'

// The least that any reader must do: read the file, and look at each packet's header.
const file = openSync(process.argv[2])
// Aligned in memory and in the file, as NowNext's own buffer is, since some processors copy that much faster.
const buffer = Buffer.from(new WebAssembly.Memory({ initial: 6 }).buffer, 0, 188 * 2048)
const counts = new Uint32Array(0x2000)
for (let size; (size = readSync(file, buffer)) > 0;) {
  for (let at = 0; at < size; at += 188) {
    if (buffer[at] === 0x47) counts[((buffer[at + 1] & 0x1f) << 8) | buffer[at + 2]]++
  }
}
console.log(counts[0x12])
