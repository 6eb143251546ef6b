/** Writers of PSI and SI sections. They share no code with the readers in si/, so that the two can check each other. */
export * from './clock'
export * from './descriptors'
export * from './eit'
export * from './fields'
export * from './nit'
export * from './psi'
export * from './sdt'
