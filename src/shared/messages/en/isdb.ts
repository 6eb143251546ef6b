export const isdbMessages = {
  'emergency.general': 'Emergency warning',
  'emergency.tsunami': 'Tsunami warning',
  'emergency.warning': '{kind}: turn to {channel}.',
  'emergency.warningFor': '{kind} for {areas}: turn to {channel}.',
  'emergency.inCapture': 'In the capture {name}, not now: {warning}',
  'timeline.relayFrom': 'This continues a programme that was relayed from {channel}.',
  'timeline.moveFrom': 'The broadcaster moved the programme here from {channel}.',
  'timeline.goesOn': 'The programme continues on {channel}, where it gets a recording of its own.',
  'timeline.goesOutOfReach':
    'The programme goes on as event {eventId} of service {serviceId} in network {originalNetworkId}, which cannot be received here.',
  'timeline.relayCalledOff': 'The broadcaster called off the relay.',
} as const
