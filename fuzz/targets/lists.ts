import { summarise } from '@main/lineup/lists/list-tunings'
import { readList } from '@main/lineup/lists/read-list'
import { formatMessage } from '@shared/messages'
import { tuningSchema } from '@shared/tuning'
import { allowUserError, check, checkStorable } from '../checks'

export function fuzz(input: Buffer): void {
  try {
    const list = readList('list', input)
    for (const { tuning, number = 0, minorNumber = 0, serviceId = 0 } of list.entries) {
      checkStorable(tuningSchema, tuning)
      check(
        [number, minorNumber, serviceId].every((one) => Number.isSafeInteger(one ?? 0)),
        'numbers are whole',
      )
    }
    for (const { cause } of summarise(list).problems) formatMessage(cause)
  } catch (error) {
    allowUserError(error)
  }
}
