const list = (text: string): string[] => text.trim().split(/,\s*/)

/** What the placeholders of a story may become. Every name is invented. */
export const WORDS: Record<string, string[]> = {
  person:
    list(`Maren Oakhollow, Tobiah Wrenfield, Inés Calderwick, Odile Farrowby, Kwabena Thistlewood, Zoë Pellingbrook,
    Anselm Quillby, Priya Marlowick, Søren Haverlock, Noémie Ashgarth, Dario Fennimoor, Yuna Castlereed, Björn Tallowmere`),
  director: list('Léonie Vandermarsh, Casimir Holloweld, Amara Dunwhistle, Joaquín Everbrook, Hedda Larkspire'),
  name: list('Nell, Arlo, Bea, Idris, Chloé, Otto, Marguerite, Felix, Suki, Rufus, Ottilie, Mateo'),
  town: list(`Saltmarrow, Upper Quenby, Port Ellery, Wickenfold, Marlow Sands, Thornmouth, Askerby Cross, Little Dunnock,
    Fennel Bay, Gullhaven, Öresby, Saint-Aubrélie`),
  region: list(`the Varrow Fells, the Isles of Senn, the Kestrel Marshes, the Ombra Desert, the Tessaly Coast,
    the Great Halden Forest, the Miravel Delta, the Corrie Plateau`),
  team: list(`Saltmarrow Rovers, Port Ellery Town, Thornmouth Athletic, Wickenfold United, Gullhaven Mariners,
    Askerby Wanderers, Real Miravel, Öresby City, Quenby Albion, Sporting Tessaly`),
  animal: list('otters, barn owls, wild horses, puffins, lynx, honeybees, cranes, sea turtles, red squirrels, wolves'),
  dish: list(`crème brûlée, smoked paprika stew, rye sourdough, wild garlic gnocchi, lemon soufflé, jalapeño cornbread,
    pear and almond tart, mushroom rösti, saffron risotto`),
  plant: list('dahlias, climbing roses, runner beans, ferns, heritage apples, tulips, wild flowers, tomatoes'),
  object: list('pocket watch, violin, ship’s log, silver locket, chess set, weather vane, music box, railway lantern'),
  issue: list(`the harbour barrier, night trains, school meals, the housing bill, river pollution, tidal power,
    the price of bread, library closures, rural broadband`),
  friend: list('Bramble, Pocket, Mrs Puddle, Tuft, Captain Acorn, Dot, Old Mossback, Fizz'),
  planet: list('Teluna, Karsis Minor, the Vell Expanse, Orrow’s Moon, Station Nine, Ishara'),
  composer: list('Élodie Marchevant, Anton Velisár, Greta Lindhölm, Tomás Arrebolo, Ilse Kronwächter'),
}
