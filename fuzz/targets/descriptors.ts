import { readDescriptors } from '@main/si/descriptors'
import { createContext } from '@main/si/standards'
import { STANDARDS } from '@shared/standard'
import { check } from '../checks'
import { pick, recordsOf } from '../input'

const CONTEXTS = STANDARDS.map((standard) => createContext(standard))

/** The first byte chooses the standard. Each record is a tag and a payload. */
export function fuzz(input: Buffer): void {
  const records = recordsOf(input.subarray(1)).map((record) => record.subarray(0, 256))
  const loop = records.flatMap((record) => [Uint8Array.of(record[0]!, record.length - 1), record.subarray(1)])
  const found = readDescriptors(Buffer.concat(loop), pick(CONTEXTS, input[0]))
  check(found.length === records.length, 'a bad descriptor costs that descriptor only')
}
