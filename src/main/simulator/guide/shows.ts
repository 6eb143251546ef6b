import { DAYTIME_FILMS, EVENING_FILMS } from './films'
import * as format from './formats'
import { filmSlot, show } from './show'

export const breakfast = show('Kettle On', 180, format.chat, 'News, guests and the weather, to start the day.')
export const sofa = show('The Long Sofa', 60, format.chat, 'Conversation with people who have something to tell.')
export const lateTalk = show('Up Past Bedtime', 50, format.chat, 'Late talk, with a house band.', 12)
export const bulletin = show('Harbourlight News', 30, format.news, 'The main stories, at home and abroad.')
export const quay = show('Herring Quay', 30, format.soap, 'Life, love and the price of fish in a small port.')
export const manor = show('The Ashgarths', 60, format.drama, 'A mill-owning family meets the twentieth century.', 12)
export const vineyard = show('Château Miravel', 60, format.drama, 'Three generations, one failing vineyard.', 12)
export const buzzer = show('Beat the Buzzer Twice', 45, format.quiz, 'The quiz in which knowing is only half of it.')
export const boffins = show('Battle of the Boffins', 30, format.quiz, 'Hard questions for very small prizes.')

export const headlines = show('The Hour in Full', 30, format.news, 'News as it happens, from our own reporters.')
export const morningNews = show('Meridiem Morning', 90, format.news, 'What happened overnight, and what comes next.')
export const worldNews = show('Around the Globe Tonight', 60, format.news, 'Reports from our correspondents.')
export const ledger = show('Pounds and Sense Daily', 30, format.business, 'Business and money, in plain words.')
export const floor = show('The Floor Is Open', 60, format.debate, 'Debate before a live audience.')
export const oneChair = show('Across the Table', 30, format.debate, 'One subject, and time to get to the bottom of it.')

export const league = show('Live: Coastal League', 135, format.football, 'The whole match, with build-up and analysis.')
export const cup = show('Live: Lantern Cup', 150, format.football, 'Knockout football. Extra time is possible.')
export const classic = show('Matches to Remember', 60, format.football, 'Great games from the archive.')
export const dugout = show('From the Dugout', 45, format.sportsMagazine, 'The day in sport.')
export const tennis = show('Tennis: Tessaly Open', 120, format.tennis, 'Coverage from the centre court.')
export const cycling = show('Cycling: Tour of Varrow', 90, format.racing, 'The decisive kilometres of each stage.')

export const bramble = show('Bramble and Friends', 15, format.cartoon, 'Adventures of a hedgehog with big ideas.')
export const moonMice = show('Moon Mice Ahoy', 20, format.cartoon, 'They came for the cheese and stayed for the fun.')
export const puddle = show('Mrs Puddle’s Playroom', 25, format.preschool, 'Songs and games for the very young.')
export const club = show('The Boiler Room Club', 30, format.youth, 'Four friends and one secret headquarters.', 6)
export const gadget = show('Make It, Break It', 30, format.youth, 'Things to try at home, and things not to.', 6)
export const lullaby = show('Wigglewood by Night', 180, format.preschool, 'Quiet pictures and music until morning.')

export const wildYear = show('A Year in the Wild Places', 60, format.nature, 'Filmed over four seasons.')
export const smallWorlds = show('Hedgerow Diaries', 30, format.nature, 'Wildlife close to home.')
export const shores = show('Where Rivers Meet the Sea', 50, format.nature, 'The life of estuaries and islands.')
export const slowTrain = show('The Slowest Way There', 45, format.travel, 'Journeys by branch line, barge and boot.')
export const walks = show('Off the Edge of the Map', 60, format.travel, 'Expeditions to places without a road.')

export const supper = show('Supper at Noémie’s', 30, format.cooking, 'Good food without fuss.')
export const ovens = show('A Tale of Two Ovens', 60, format.cooking, 'A chef and a home cook make the same menu.')
export const plot = show('The Plot Thickens Nicely', 45, format.gardening, 'Advice from a well-trodden allotment.')
export const menders = show('The Menders of Mill Lane', 45, format.craft, 'Treasured things get a second life.')

export const quillby = show('Inspector Quillby', 90, format.crime, 'A patient detective on an impatient coast.', 12)
export const fjord = show('Mörkvatten', 60, format.crime, 'Crime drama from the far north.', 15)
export const vicar = show('Miss Dunnock Enquires', 60, format.crime, 'A retired postmistress misses nothing.', 6)
export const coroner = show('Harbour Division', 45, format.crime, 'The cases of the river police.', 12)

export const flat = show('Flat 4B', 30, format.comedy, 'Five tenants, four rooms and one bathroom.', 12)
export const council = show('Any Other Business?', 30, format.comedy, 'Power corrupts, even on a parish council.')
export const hotel = show('Hôtel Splendide-ish', 25, format.comedy, 'It had three stars once, and wants one back.')
export const inLaws = show('Meet the Tallowmeres', 35, format.comedy, 'The in-laws came for a weekend in 2009.', 6)

export const atelier = show('L’Atelier', 50, format.arts, 'The stories behind works of art.')
export const galleries = show('After the Gallery Closes', 40, format.arts, 'A private view, without the crowds.')
export const soiree = show('Soirée au Concert', 100, format.concert, 'Great performances, in full.')
export const cellar = show('Jazz à Minuit', 60, format.jazz, 'Small bands in small rooms.')

export const starship = show('The Far Meridian', 60, format.scienceFiction, 'A survey ship, a long way from home.', 12)
export const outpost = show('Outpost Ishara', 45, format.scienceFiction, 'Frontier life under two suns.', 12)
export const why = show('But Why Does It Work?', 30, format.science, 'Everyday things, taken apart.')
export const ideas = show('The Idea That Changed It All', 60, format.science, 'Discoveries, and their detours.')

export const earlyBird = show('Up with the Lark', 180, format.pop, 'Music, travel news and the weather.')
export const requests = show('The Request Line', 120, format.pop, 'You choose, we play.')
export const radioNews = show('Larkfield Reports', 30, format.news, 'The news, and what lies behind it.')
export const radioPlay = show('The Afternoon Serial', 45, format.drama, 'Drama for the ears.')
export const nightMusic = show('Music for the Small Hours', 120, format.concert, 'Company through the night.')

export const matinee = filmSlot(105, DAYTIME_FILMS, 0)
export const shortMatinee = filmSlot(90, DAYTIME_FILMS, 9)
export const bigFilm = filmSlot(120, EVENING_FILMS, 0)
export const lateFilm = filmSlot(105, EVENING_FILMS, 6)
