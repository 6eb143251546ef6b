import * as s from './shows'
import { again, type Plan } from './weekly-timetable'

export const general: Plan = {
  daily: {
    6: [s.breakfast, s.menders, s.buzzer, s.supper, s.sofa],
    12: [s.bulletin, again(s.quay), s.vicar, s.plot, s.slowTrain, s.smallWorlds, again(s.menders), s.why, s.buzzer],
    18: [s.bulletin, s.boffins, s.quay, s.council, [s.wildYear, s.ovens, s.walks], [s.manor, s.fjord, s.vineyard]],
    22: [s.bulletin, s.lateTalk, s.lateFilm, again(s.sofa), again(s.buzzer), again(s.plot)],
    28: [s.worldNews, s.ledger, s.headlines],
  },
  weekend: {
    6: [s.bramble, s.moonMice, s.puddle, s.breakfast, s.ovens, s.sofa],
    12: [s.bulletin, s.dugout, s.league, s.matinee, s.menders],
    18: [s.bulletin, s.buzzer, s.inLaws, s.wildYear, s.quillby],
  },
}

export const second: Plan = {
  daily: {
    6: [s.smallWorlds, s.why, s.slowTrain, s.galleries, s.shores, s.oneChair],
    12: [s.floor, s.shortMatinee, s.atelier, again(s.ideas), s.plot],
    18: [s.boffins, s.supper, [s.ideas, s.walks], [s.menders, s.plot], s.hotel, s.shores],
    22: [s.flat, s.oneChair, s.bigFilm, s.cellar, again(s.floor), again(s.atelier), again(s.shores)],
  },
  weekend: { 12: [s.tennis, s.matinee, s.walks, s.cycling] },
}

export const news: Plan = {
  daily: {
    6: [s.morningNews, s.ledger],
    10: [s.headlines, s.oneChair, s.headlines, s.ledger],
    19: [s.worldNews, s.floor, s.headlines, s.dugout],
    24: [s.headlines, again(s.oneChair), s.worldNews, again(s.floor)],
  },
}

export const films: Plan = { daily: { 6: [s.matinee], 20: [s.bigFilm] } }

export const sport: Plan = {
  daily: {
    6: [again(s.dugout), s.classic, again(s.cycling), again(s.tennis)],
    12: [s.dugout, s.tennis, s.cycling, s.classic],
    19: [s.dugout, [s.league, s.cup], s.classic],
    23: [s.dugout, again(s.league), again(s.tennis), again(s.cycling)],
  },
  weekend: { 12: [s.dugout, s.league, s.cycling, s.cup] },
}

export const children: Plan = {
  daily: {
    6: [s.puddle, s.bramble, s.moonMice, s.smallWorlds],
    12: [again(s.puddle), s.bramble, s.moonMice, s.why],
    15: [s.club, s.moonMice, s.gadget, s.bramble, s.shortMatinee, again(s.club), s.puddle],
    21: [s.lullaby],
  },
}

export const nature: Plan = {
  daily: {
    6: [s.smallWorlds, again(s.wildYear), s.slowTrain, again(s.shores), again(s.walks)],
    18: [s.smallWorlds, s.shores, s.wildYear, s.walks, s.slowTrain],
    24: [again(s.wildYear), again(s.shores), again(s.walks), s.smallWorlds],
  },
}

export const living: Plan = {
  daily: {
    6: [s.supper, s.plot, again(s.ovens), s.menders, s.slowTrain],
    17: [s.supper, s.supper, s.ovens, s.plot, s.menders, s.sofa],
    23: [again(s.supper), again(s.plot), again(s.ovens), again(s.menders)],
  },
}

export const crime: Plan = {
  daily: {
    6: [s.vicar, s.coroner, again(s.quillby), s.manor],
    18: [s.vicar, s.coroner, s.quillby],
    21: [s.fjord, s.fjord, s.lateFilm, again(s.coroner), again(s.fjord), again(s.quillby)],
  },
}

export const comedy: Plan = {
  daily: {
    6: [s.council, s.hotel, s.inLaws, s.boffins],
    13: [again(s.hotel), again(s.inLaws), s.council, s.buzzer],
    19: [s.inLaws, s.hotel, s.council, s.flat, s.flat, s.lateTalk],
    24: [again(s.flat), again(s.council), again(s.lateTalk), s.hotel],
  },
}

export const culture: Plan = {
  daily: {
    6: [s.galleries, again(s.soiree), s.atelier, s.walks],
    13: [s.shortMatinee, s.atelier, s.ideas, s.galleries],
    19: [s.vineyard, [s.soiree, s.bigFilm, s.soiree], s.atelier],
    24: [s.cellar, again(s.vineyard), s.nightMusic],
  },
}

export const space: Plan = {
  daily: {
    6: [s.why, s.ideas, again(s.outpost), s.why, again(s.starship)],
    18: [s.why, s.outpost, s.outpost, s.starship, s.ideas],
    22: [s.lateFilm, again(s.starship), again(s.ideas), again(s.outpost)],
  },
}

export const radio: Plan = {
  daily: {
    6: [s.earlyBird, s.requests, s.floor],
    12: [s.radioNews, s.boffins, s.radioPlay, s.plot, s.requests, s.sofa],
    18: [s.radioNews, s.council, s.soiree, again(s.radioPlay), s.requests],
    24: [s.cellar, s.nightMusic],
  },
}
