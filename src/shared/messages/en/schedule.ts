export const scheduleMessages = {
  'booking.unknown': 'That booking is no longer in the schedule.',
  'booking.unknownChannel': 'That channel is no longer in the list.',
  'booking.unknownEvent': 'The guide no longer lists that programme. Look for it again, or set a timer.',
  'booking.over': 'That time has already passed. Choose one that is still to come.',
  'booking.notInCapture': 'A capture has no future to book. Close it to set timers and rules for your tuners.',
  'booking.retry': '“{title}” will be tried again on {channel}, {time}.',
  'plan.moved': 'It will be recorded on {channel}, {time}, instead. {cause}',
  'plan.shortened': 'Its margins are cut to {before} before and {after} after. {cause}',
  'plan.tunersBusy': 'The tuners that receive it are needed for {others}.',
  'plan.tunersNeeded': 'Its tuner is needed for other bookings.',
  'plan.notReceived': 'None of your tuners receives {channel}.',
  'plan.skippedByUser': 'You chose to skip this airing.',
  'plan.alreadyRecorded': 'This episode was recorded on {time}.',
  'plan.bookedElsewhere': 'This episode is booked on {channel}, {time}.',
  'plan.willNotRecord': '“{title}”, {time}, will not be recorded. {cause}',
  'plan.lowSpace':
    'The next day’s bookings need about {needed} GB, and {folder} has {free} GB free. Free some space, or choose another folder.',
  'rule.unknown': 'That rule no longer exists.',
  'rule.unknownZone': 'There is no time zone named {name}. Use a name like Europe/Berlin.',
  'rule.badExpression':
    'That regular expression cannot be used: {cause}. Look-around and back-references are not supported.',
  'rule.hugeExpression': 'That regular expression is too large. Use smaller counts in its repeats.',
  'rule.matchesEverything': 'That rule would record everything. Give it a word, a genre or a channel.',
  'clock.wrong':
    'This computer’s clock is {length} from the broadcast’s. NowNext goes by the broadcast; set the clock so that wake-ups are right too.',
}
