/** EN 300 468 table 1 */
export const Pid = { pat: 0x00, nit: 0x10, sdt: 0x11, eit: 0x12, rst: 0x13, time: 0x14 } as const

/** EN 300 468 table 2 */
export const TableId = {
  pat: 0x00,
  cat: 0x01,
  pmt: 0x02,
  tsdt: 0x03,
  nitActual: 0x40,
  nitOther: 0x41,
  sdtActual: 0x42,
  sdtOther: 0x46,
  bat: 0x4a,
  sat: 0x4d,
  eitPresentActual: 0x4e,
  eitPresentOther: 0x4f,
  eitScheduleActual: 0x50,
  eitScheduleOther: 0x60,
  eitLast: 0x6f,
  tdt: 0x70,
  rst: 0x71,
  st: 0x72,
  tot: 0x73,
  dit: 0x7e,
  sit: 0x7f,
} as const

export function isEit(tableId: number): boolean {
  return tableId >= TableId.eitPresentActual && tableId <= TableId.eitLast
}

/** EN 300 468 table 6 */
export const RunningStatus = { undefined: 0, notRunning: 1, startsSoon: 2, pausing: 3, running: 4, offAir: 5 } as const
