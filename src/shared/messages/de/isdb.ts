import type { MessageTranslation } from '../translations'

export const isdbMessages = {
  'emergency.general': 'Katastrophenwarnung',
  'emergency.tsunami': 'Tsunamiwarnung',
  'emergency.warning': '{kind}: Schalten Sie auf {channel}.',
  'emergency.warningFor': '{kind} für {areas}: Schalten Sie auf {channel}.',
  'emergency.inCapture': 'Im Mitschnitt {name}, nicht aktuell: {warning}',
  'timeline.relayFrom': 'Dies setzt eine Sendung fort, die von {channel} weitergereicht wurde.',
  'timeline.moveFrom': 'Die Sendung wurde von {channel} hierher verlegt.',
  'timeline.goesOn': 'Die Sendung geht auf {channel} weiter und erhält dort eine eigene Aufnahme.',
  'timeline.goesOutOfReach':
    'Die Sendung geht als Event {eventId} von Dienst {serviceId} im Netz {originalNetworkId} weiter, der hier nicht zu empfangen ist.',
  'timeline.relayCalledOff': 'Der Sender hat die Weitergabe abgesagt.',
} satisfies MessageTranslation
