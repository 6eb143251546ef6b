/** ISO 3166 alpha-3, as broadcasts name a country, with the alpha-2 code that `Intl` knows it by. */
export const COUNTRIES: Record<string, string> = Object.fromEntries(
  `ALB:AL ARG:AR AUS:AU AUT:AT BEL:BE BGR:BG BIH:BA BLR:BY BRA:BR CHE:CH CHL:CL COL:CO CYP:CY CZE:CZ DEU:DE DNK:DK
   ESP:ES EST:EE FIN:FI FRA:FR GBR:GB GRC:GR HRV:HR HUN:HU IDN:ID IND:IN IRL:IE ISL:IS ISR:IL ITA:IT JPN:JP LIE:LI
   LTU:LT LUX:LU LVA:LV MDA:MD MKD:MK MLT:MT MNE:ME MYS:MY NLD:NL NOR:NO NZL:NZ POL:PL PRT:PT ROU:RO RUS:RU SGP:SG
   SRB:RS SVK:SK SVN:SI SWE:SE THA:TH TUR:TR TWN:TW UKR:UA VNM:VN ZAF:ZA`
    .split(/\s+/)
    .map((pair) => pair.split(':') as [string, string]),
)
