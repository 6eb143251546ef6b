import { readDescription } from '@main/sources/satip/description'
import { formatTuningQuery, parseQuery } from '@main/sources/satip/query'
import { readSearchReply } from '@main/sources/satip/ssdp'
import { tuningSchema } from '@shared/tuning'
import { allowUserError, checkStorable } from '../checks'
import { pick } from '../input'

/** Only for resolving relative addresses. Nothing is fetched. */
const LOCATION = new URL('http://127.0.0.1/description.xml')

function readQuery(bytes: Buffer): void {
  try {
    const { tuning } = parseQuery(bytes.toString())
    checkStorable(tuningSchema, tuning)
    formatTuningQuery(tuning)
  } catch (error) {
    allowUserError(error)
  }
}

const READERS: ((bytes: Buffer) => unknown)[] = [
  readQuery,
  readSearchReply,
  (bytes) => readDescription(bytes, LOCATION),
]

/** The first byte chooses between a query, a search reply and a device description. */
export function fuzz(input: Buffer): void {
  pick(READERS, input[0])(input.subarray(1))
}
