/** The network ids of STD-B10 part 2 Annex N. */
export function isJapaneseTerrestrial(networkId: number): boolean {
  return networkId >= 0x7880 && networkId <= 0x7fe8
}

/** BS, and the two networks of CS at 110°. DVB has given the same ids away, so they prove nothing by themselves. */
export function isJapaneseSatellite(networkId: number): boolean {
  return networkId === 0x0004 || networkId === 0x0006 || networkId === 0x0007
}

/** Terrestrial multiplexes carry software for receivers under these ids, which are in the PAT alone. */
export function isEngineeringService(serviceId: number): boolean {
  return serviceId >= 0xfff0 && serviceId <= 0xfff7
}
