import type { Format } from './show'

const lines = (text: string): string[] => text.trim().split(/\s*\n\s*/)
const series = (genre: number, stories: string): Format => ({ genre, episodic: true, stories: lines(stories) })
const topical = (genre: number, stories: string): Format => ({ genre, episodic: false, stories: lines(stories) })

export const news = topical(
  0x21,
  `
  The latest on {issue}, with {person}. Then sport and the weather.
  {person} has the headlines, and a report from {town} on {issue}.
  National and world news with {person}, and the forecast for {region}.`,
)

export const debate = topical(
  0x24,
  `
  {person} puts viewers’ questions on {issue} to a panel in {town}.
  Who pays for {issue}? {person} and {person2} disagree.
  A long interview with {person} about {issue}, and a life in public.`,
)

export const business = topical(
  0x82,
  `
  What {issue} will mean for household budgets. With {person}.
  The markets, and the small firm from {town} that cannot hire fast enough.
  {person} follows the money behind {issue}.`,
)

export const chat = topical(
  0x33,
  `
  {person} drops in to talk about a new film, and there is {dish} in the kitchen.
  With guests {person} and {person2}, and live music from {town}.
  {person} on fame, failure and a year spent among {animal}.`,
)

export const quiz = topical(
  0x31,
  `
  A team of librarians from {town} takes on the champions from {town2}.
  {name} returns for a fifth game, one answer away from the jackpot.
  Specialist subjects include {animal}, {plant} and the music of {composer}.
  Two families, from {town} and {town2}, play for a place in the final.`,
)

export const football = topical(
  0x43,
  `
  {team} v {team2}. The visitors have not won here in nine years.
  {team} v {team2}. A place in the cup semi-final is at stake.
  {team} v {team2}. Second meets third, with commentary by {person}.`,
)

export const sportsMagazine = topical(
  0x42,
  `
  Every goal from the weekend, and a visit to {team}.
  {person} asks what has gone wrong at {team}, and right at {team2}.
  Results, interviews and the story of the swimming club of {town}.`,
)

export const tennis = topical(
  0x44,
  `
  {person} meets {person2} in the quarter-finals at {town}.
  The top seed, {person}, faces a qualifier on the clay of {town}.`,
)

export const racing = topical(
  0x40,
  `
  A hard day across {region}, with {person} eleven seconds ahead.
  From {town} to {town2}: flat, fast and open to the wind.
  {person} defends the lead against the clock at {town}.`,
)

export const concert = topical(
  0x62,
  `
  The {town} Philharmonic plays the Third Symphony of {composer}.
  {person} is the soloist in the cello concerto by {composer}.
  Songs and quartets by {composer} and {composer2}, from the festival at {town}.`,
)

export const jazz = topical(
  0x64,
  `
  The {person} Trio, recorded in a cellar club in {town}.
  New releases and old favourites, chosen by {person}.`,
)

export const pop = topical(
  0x61,
  `
  {person} plays new music, with a session from a band out of {town}.
  Your requests, and the records that made {person} want to sing.`,
)

export const soap = series(
  0x15,
  `
  The Letter. {name} finds out what {name2} has been keeping in the boathouse.
  Second Thoughts. With the wedding a week away, {name} takes a job in {town}.
  Last Orders. {name} makes an offer for the pub, and {name2} makes a better one.
  The Lodger. A stranger from {town} knows rather too much about {name}.
  High Water. A storm cuts off the quay, with {name} and {name2} on the wrong side.
  Old Debts. {name} sells the family {object} without telling anyone.
  Home Truths. Sunday lunch ends early when {name} speaks up at last.
  The Morning Boat. {name} has packed. {name2} has until seven to say something.`,
)

export const drama = series(
  0x17,
  `
  The Inheritance. The will is read, and the house goes to {name}.
  A Winter Guest. {name} shelters a traveller from {town}, against all advice.
  The Accounts. {name} discovers where the money went, and who signed for it.
  Midsummer. At the ball, {name} and {name2} are seen together.
  The Crossing. News from {region} divides the family.
  What Remains. {name} returns the {object}, twenty years too late.`,
)

export const crime = series(
  0x11,
  `
  Low Tide. A boat drifts into {town} with the table laid for two and nobody aboard.
  The Wrong Key. The theft of a {object} reopens a case from thirty years ago.
  Perfect Witness. {name} saw everything, and remembers it a little too well.
  Dead Letter Office. A postcard from {town} arrives, sent by a man long buried.
  The Understudy. Somebody at the {town} Playhouse has changed the last act.
  Nine Minutes. The alibi of {name} depends on a train that did not run.
  Night Ferry. Forty passengers board at {town}. Thirty-nine get off.
  Closing Time. The trail leads back to the station, and to {name}.`,
)

export const comedy = series(
  0x14,
  `
  The Inspection. {name} has one afternoon to hide a goat.
  Plus One. {name} invents a fiancé, and {name2} is cast in the part.
  Away Day. The team-building trip to {town} builds two teams.
  The Heirloom. {name} breaks a priceless {object}, and so does {name2}.
  Dinner Is Served. An attempt at {dish} brings out the fire brigade.
  Reply to All. {name} has four minutes to reach every desk in the building.
  The Quiet Weekend. Everybody has had the same idea, and the same key.`,
)

export const scienceFiction = series(
  0x13,
  `
  The Long Echo. A distress call from {planet} is in the captain’s own voice.
  Salvage. {name} finds a {object} on a ship older than Earth.
  Eleven Seconds. The crew wakes to find one clock behind all the others.
  The Envoy. Peace with {planet} depends on a word that has no translation.
  Dark Side. {name} and {name2} are stranded with air for one.
  Landfall. The colony on {planet} is thriving. Nobody was ever sent there.`,
)

export const nature = series(
  0x91,
  `
  First Light. Spring comes to {region}, and the {animal} have young to feed.
  The Long Journey. Following {animal} from {region} to {region2}.
  After Dark. Night cameras show how {animal} live when nobody is looking.
  Neighbours in the Wild. The {animal} that have moved into the middle of {town}.
  The Hungry Months. How {animal} and {animal2} get through the winter.
  The Return. After a century away, {animal} are back in {region}.`,
)

export const science = series(
  0x92,
  `
  How Bridges Stand. {person} builds one from spaghetti, then walks over it.
  The Exact Second. From the {object} to the atomic clock.
  Small Minds. What {animal} know, and how we found out.
  A Sky Full of Signals. How a picture gets from a mast to your living room.
  Deep Cold. {person} visits the laboratory under {region}.
  Kitchen Chemistry. Why {dish} works, and why it sometimes does not.`,
)

export const travel = series(
  0xa1,
  `
  Setting Out. {person} leaves {town} with a map from 1911.
  The High Road. Three days across {region}, mostly in the rain.
  Market Day. In {town}, {person} learns to haggle and to make {dish}.
  The Last Ferry. A detour to {region} turns into a week.
  Journey’s End. From {town} to the sea at {town2}.`,
)

export const cooking = series(
  0xa5,
  `
  Midweek. {person} makes {dish} with what is in the cupboard.
  For a Crowd. How to make {dish} for twelve, and time left to sit down.
  From the Market. A morning in {town} ends in {dish} and {dish2}.
  Back to Basics. The three mistakes that spoil {dish}.
  The Feast. {person} cooks for the lifeboat crew of {town}.`,
)

export const gardening = series(
  0xa7,
  `
  Small Spaces. Growing {plant} on a balcony in {town}.
  Starting Again. {person} rescues a walled garden from the brambles.
  In the Shade. What to plant where {plant} will not grow.
  Show Day. Two neighbours, one prize for {plant}.
  Going Wild. A garden made for {animal}.`,
)

export const craft = series(
  0xa2,
  `
  A Family Piece. A {object} from {town} is made whole again.
  Found in the Attic. Is this {object} worth mending? {person} thinks so.
  Against the Clock. A {object} must be ready for a ninetieth birthday.
  The Apprentice Piece. {name} is trusted with a {object} for the first time.`,
)

export const arts = series(
  0x72,
  `
  The Blue Period of {town}. How a fishing port became a painters’ colony.
  Portrait of an Unknown Woman. {person} sets out to find her name.
  Light and Glass. Inside the last workshop of its kind in {region}.
  The Forger. The best pictures by {person} were signed by somebody else.
  Unfinished. What {composer} left on the piano.`,
)

export const cartoon = series(
  0x55,
  `
  The Big Sneeze. {friend} catches a cold and blows the whole wood away.
  Upside-Down Day. {friend} and {friend2} have breakfast on the ceiling.
  The Lost Sock. The trail leads all the way to the moon.
  Too Many Cakes. {friend} cannot remember the word that stops the oven.
  Hide and Squeak. {friend} hides so well that winter comes.
  The Race. {friend} is the slowest, but knows a short cut.
  Puddle Pirates. {friend} sets sail across the playground.`,
)

export const preschool = series(
  0x51,
  `
  Colours. {friend} looks for something red, something blue and something that hops.
  Up to Five. Counting {animal} with {friend}.
  Sharing. There is one swing, and {friend} and {friend2} both want it.
  Sleepy Time. A story and a song about {animal}.`,
)

export const youth = series(
  0x52,
  `
  The Den. {name} and {name2} find a door behind the school boiler.
  Egg Drop. Two teams, one tower and a great deal of sticky tape.
  The Treasure Map. A {object} holds the first clue.
  Camp Out. A night in {region}, with something snuffling outside the tent.
  The Talent Show. {name} has a plan, but no talent yet.`,
)
