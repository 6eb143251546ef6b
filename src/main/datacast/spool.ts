/** Where data that has no end goes: IP datagrams, pipes and streams. */
export interface Spool {
  /** The bytes are valid only during the call. */
  append(file: string, bytes: Uint8Array): void
}

export function pidName(pid: number): string {
  return pid.toString(16).padStart(4, '0')
}

export const SpoolFile = {
  datagrams: (pid: number): string => `ip-${pidName(pid)}.pcap`,
  bytes: (pid: number): string => `stream-${pidName(pid)}.bin`,
  timestamps: (pid: number): string => `stream-${pidName(pid)}.csv`,
}
