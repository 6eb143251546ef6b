/** The channels over which the preload script carries the contract. */
export const IPC = { call: 'nownext:call', subscribe: 'nownext:subscribe', topics: 'nownext:topics' } as const
