import { setImmediate } from 'node:timers/promises'

/** Milliseconds. A tuner's receive buffer holds far more, and the window waits this long for each answer. */
const LONGEST_TURN = 10
/** Node reads 32 datagrams of a socket in one round of its loop, and a full multiplex brings up to 80 in a turn. */
const ROUNDS_GIVEN = 4

/** Long work awaits the result between its steps, so that recordings and the window go on meanwhile. */
export function takeTurns(): () => Promise<void> {
  let began = performance.now()
  return async () => {
    if (performance.now() - began < LONGEST_TURN) return
    for (let round = 0; round < ROUNDS_GIVEN; round++) await setImmediate()
    began = performance.now()
  }
}
