import { asBuffer } from '../fields'
import type { DatagramSection } from './sections'

/** Sections for several receivers may be interleaved. Past this many unfinished datagrams, the oldest is given up. */
const MOST_UNFINISHED = 32

interface Unfinished {
  /** Null once a section is known to be missing. */
  parts: Uint8Array[] | null
  next: number
  last: number
}

/** Joins the sections of a datagram (EN 301 192 §7.1). */
export class DatagramAssembler {
  broken = 0
  private readonly unfinished = new Map<string, Unfinished>()

  /** The whole payload, once its last section has come. `receiver` tells interleaved datagrams apart. */
  push({ payload, sectionNumber, lastSectionNumber }: DatagramSection, receiver: Uint8Array): Uint8Array | null {
    if (lastSectionNumber === 0 && this.unfinished.size === 0) return payload
    const key = asBuffer(receiver).toString('hex')
    let datagram = this.unfinished.get(key)
    this.unfinished.delete(key)
    if (!datagram || sectionNumber < datagram.next || lastSectionNumber !== datagram.last) {
      if (datagram) this.broken++
      datagram = { parts: [], next: 0, last: lastSectionNumber }
    }
    if (sectionNumber !== datagram.next) datagram.parts = null
    datagram.parts?.push(new Uint8Array(payload))
    datagram.next = sectionNumber + 1
    if (sectionNumber < lastSectionNumber) this.keep(key, datagram)
    else if (datagram.parts) return Buffer.concat(datagram.parts)
    else this.broken++
    return null
  }

  /** No more sections can come for the datagrams that are unfinished. */
  end(): void {
    this.broken += this.unfinished.size
    this.unfinished.clear()
  }

  private keep(key: string, datagram: Unfinished): void {
    if (this.unfinished.set(key, datagram).size <= MOST_UNFINISHED) return
    this.unfinished.delete(this.unfinished.keys().next().value!)
    this.broken++
  }
}
