import type { Film } from './show'

export const DAYTIME_FILMS: Film[] = [
  ['The Lighthouse at Gullhaven', 1957, 0x17, undefined, 'A keeper’s daughter runs the light alone for one winter.'],
  ['Marmalade Summer', 2016, 0x14, 6, 'Three sisters inherit an orange grove and a hundred years of debt.'],
  ['The Clockmaker’s Balloon', 2009, 0x12, 6, 'A boy and an inventor race a storm across the mountains.'],
  ['Café des Hirondelles', 1998, 0x16, 6, 'Two strangers share a table every Friday, and never a word.'],
  ['Six Mules for Miravel', 1964, 0x12, 12, 'A schoolteacher leads a wagon of books through bandit country.'],
  ['Otto and the Glacier', 2021, 0x55, undefined, 'A small mammoth thaws out and goes looking for his herd.'],
  ['The Quenby Eleven', 2003, 0x14, 6, 'The worst village team in the land is drawn against the best.'],
  ['A Waltz for Mrs Farrowby', 1949, 0x16, undefined, 'A widow signs up for dancing lessons under a false name.'],
  ['Postcards from Teluna', 2019, 0x13, 6, 'A girl gets replies to letters that she sent to the stars.'],
  ['The Great Biscuit Robbery', 1971, 0x14, undefined, 'Four pensioners tunnel into the wrong building.'],
  ['North by Narrowboat', 2012, 0x14, 6, 'The slowest getaway in the history of crime.'],
  ['Señora Paloma’s Orchestra', 2007, 0x10, 6, 'A bus driver makes musicians of her morning passengers.'],
  ['The Mapmaker of Senn', 1986, 0x12, 6, 'An island that was drawn as a joke turns out to be there.'],
  ['Snow on the Branch Line', 1961, 0x11, 6, 'Nine travellers, one stranded carriage and a missing necklace.'],
  ['Bramble’s Big Voyage', 2023, 0x55, undefined, 'A hedgehog goes to sea in a hat.'],
  ['Two Tickets to Öresby', 2014, 0x16, 12, 'A divorced couple win the honeymoon that they never had.'],
  ['The Kite Surgeon', 1993, 0x10, 6, 'A retired doctor mends toys, and in time a whole street.'],
]

export const EVENING_FILMS: Film[] = [
  ['The Saltmarrow Tapes', 2022, 0x11, 15, 'An archivist hears tomorrow’s crime on a forty-year-old reel.'],
  ['Cold Harbour Lights', 1995, 0x11, 15, 'A customs officer has one night to choose a side.'],
  ['Perihelion Drift', 2018, 0x13, 12, 'The crew of a solar station votes on who goes home.'],
  ['L’Été à Saint-Aubrélie', 1978, 0x17, 12, 'A family gathers to sell the house, and nobody will sign.'],
  ['No Road to Ombra', 1969, 0x12, 15, 'A marshal escorts the man who once saved her life.'],
  ['The Ninth Juror’s Wife', 2005, 0x11, 15, 'She knows that the accused is innocent, and cannot say how.'],
  ['What the Marsh Keeps', 2020, 0x13, 18, 'A survey team finds its own footprints, leading out.'],
  ['Nachtzug nach Halden', 1988, 0x11, 15, 'A courier wakes with the wrong case and the wrong passport.'],
  ['A Minor Scandal in Wickenfold', 2011, 0x14, 12, 'The mayor’s memoirs are delivered a chapter at a time.'],
  ['The Weight of Swallows', 2017, 0x17, 12, 'Two brothers walk their father’s last route over the pass.'],
  ['Zero Hour at Station Nine', 1982, 0x13, 15, 'The relief ship is early, and it is not answering.'],
  ['The Velvet Ledger', 1952, 0x11, 12, 'A night-club bookkeeper keeps a second set of accounts.'],
  ['Every Second Thursday', 2024, 0x16, 12, 'A ferry pilot and a vet try to fall in love by timetable.'],
]
