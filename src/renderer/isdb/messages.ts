export const isdbText = {
  sharedWith: 'Same as {channel}',
  shared: 'Same as the main channel',
  showOriginal: 'Show it on {channel}',
  facts: { relay: 'Continues on', moved: 'Moved from', copying: 'Copying', output: 'Output' },
  otherService: 'Service {serviceId}',
  copying: {
    free: 'Allowed',
    broadcaster: 'As the broadcaster defines',
    once: 'One generation',
    counted: 'A limited number of copies',
    never: 'Not allowed',
    heldFor: 'Not allowed, but may be held for {time}',
    held: 'Not allowed, but may be held',
  },
  output: { free: 'Not restricted', reduced: 'Reduced picture quality', protected: 'Protected digital output' },
}
