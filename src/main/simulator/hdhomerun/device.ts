import { DeviceError, SimulatedTuner, type TunerOptions } from './tuner'

const SYSTEM_VARIABLES = new Map([
  ['/sys/model', 'hdhomerun3_dvbt'],
  ['/sys/hwmodel', 'NowNext simulator'],
  ['/sys/version', '20200101'],
  ['/sys/features', 'channelmap: eu-bcast\nmodulation: t8qam64 t8qam16 t8qpsk\nauto-modulation: auto auto8t\n'],
])
const UNKNOWN = 'unknown getset variable'

export interface Client {
  address: string
  lockKey: number | null
}

/** The variables of an HDHomeRun, as its control protocol gets and sets them. */
export class Device {
  readonly tuners: SimulatedTuner[]
  private locksGranted = 0

  constructor(
    tunerCount: number,
    private readonly options: TunerOptions,
  ) {
    this.tuners = Array.from({ length: tunerCount }, () => new SimulatedTuner(options))
  }

  get(name: string): string {
    const system = SYSTEM_VARIABLES.get(name)
    if (system !== undefined) return system
    const [tuner, variable] = this.locate(name)
    if (variable === 'lockkey') return tuner.lock?.owner ?? 'none'
    if (variable === 'channel' || variable === 'filter' || variable === 'target' || variable === 'status') {
      return tuner[variable]
    }
    throw new DeviceError(UNKNOWN)
  }

  set(name: string, value: string, { address, lockKey }: Client): string {
    const [tuner, variable] = this.locate(name)
    if (variable !== 'lockkey' || value !== 'force') tuner.admit(lockKey)
    if (variable === 'lockkey') this.setLock(tuner, value, address)
    else if (variable === 'filter') tuner.setFilter(value)
    else if (variable === 'target') tuner.setTarget(value, address)
    else if (variable !== 'channel') throw new DeviceError(UNKNOWN)
    else if (this.locksGranted === 1 && tuner.lock && this.options.quirks.includes('failed-tune')) {
      throw new DeviceError('tune failed')
    } else tuner.setChannel(value)
    return this.get(name)
  }

  keepAlive(key: number): void {
    this.tuners.find(({ lock }) => lock?.key === key)?.admit(key)
  }

  private setLock(tuner: SimulatedTuner, value: string, address: string): void {
    if (value === 'none' || value === 'force') return tuner.setLock(null)
    if (!/^[1-9]\d*$/.test(value) || Number(value) >= 2 ** 32) throw new DeviceError('invalid lockkey')
    this.locksGranted++
    tuner.setLock(Number(value), address)
  }

  private locate(name: string): [SimulatedTuner, string] {
    const [, index, variable] = /^\/tuner(\d+)\/(\w+)$/.exec(name) ?? []
    const tuner = this.tuners[Number(index)]
    if (!tuner || !variable) throw new DeviceError(UNKNOWN)
    return [tuner, variable]
  }
}
