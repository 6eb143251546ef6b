/** Code points from `first` to `last`. */
function run(first: number, last: number): string {
  return String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, index) => first + index))
}

/** Unicode has no characters for these abbreviations of instruments and voices. Some take two cells. */
const INSTRUMENTS =
  '(vn) (ob) (cb) (ce mb) (hp) (br) (p) (s) (ms) (t) (bs) (b) (tb) (tp) (ds) (ag) (eg) (vo) (fl) (ke y) (sa x) (sy n) (or g) (pe r)'

/**
 * STD-B24 volume 1 part 2 §7.1: the additional kanji and symbols, as runs by their first row and cell. Compatibility
 * ideographs are escaped, since an editor that normalises text would turn them into other characters.
 */
const RUNS: [row: number, cell: number, characters: Iterable<string>][] = [
  [85, 1, '㐂𠅘份仿侚俉傜儞冼㔟匇卡卬詹𠮷呍咖咜咩唎啊噲囤圳圴\ufa10墀姤娣婕寬\ufa11㟢庬弴彅德怗\ufa6b愰'],
  [85, 41, '昤曈曙曺曻桒鿄椑椻橅檑櫛𣏌𣏾𣗄毱泠洮\ufa45涿淊淸\ufa46潞濹灤\ufa6c𤋮煇燁'],
  [85, 71, '爀玟玨珉珖琛琡\ufa4a琦琪琬琹瑋㻚畵疁睲䂓磈磠祇禮鿆䄃'],
  [86, 1, '鿅秚稞筿簱䉤綋羡脘脺\ufa6d芮葛蓜蓬蕙藎蝕蟬蠋裵角諶跎辻迶郝鄧鄭醲鈳銈錡鍈閒雞餃饀髙鯖鷗麴麵'],
  // Traffic signs.
  [90, 1, '⛌⛍❗⛏⛐⛑'],
  [90, 8, '⛒⛕⛓⛔'],
  [90, 16, '🅿🆊'],
  [90, 20, `${run(0x26d6, 0x26e1)}⭕${run(0x3248, 0x324f)}`],
  // The marks of programme guides.
  [90, 45, '⒑⒒⒓🅊🅌🄿🅆🅋🈐🈑🈒🈓🅂🈔🈕🈖🅍🄱🄽⬛⬤🈗🈘🈙🈚🈛⚿'],
  [90, 72, `${run(0x1f21c, 0x1f225)}🅎㊙🈀`],
  // Map symbols.
  [91, 1, '⛣⭖⭗⭘⭙☓㊋〒⛨㉆㉅⛩࿖⛪⛫⛬♨⛭⛮⛯⚓✈⛰⛱⛲⛳⛴⛵🅗ⒹⓈ⛶🅟🆋🆍🆌🅹⛷⛸⛹⛺🅻☎⛻⛼⛽⛾🅼⛿'],
  [92, 1, `➡⬅⬆⬇⬯⬮年月日円㎡㎥㎝㎠㎤🄀${run(0x2488, 0x2490)}氏副元故前新${run(0x1f101, 0x1f10a)}`],
  [92, 42, '㈳㈶㈲㈱㈹㉄▶◀〖〗⟐²³🄭'],
  [92, 56, INSTRUMENTS.split(' ')],
  [92, 86, '🄬🄫㉇🆐🈦℻'],
  // Days, eras, baseball and units; then fractions, weather and games.
  [
    93,
    1,
    `${run(0x322a, 0x3230)}㈷㍾㍽㍼㍻№℡〶⚾${run(0x1f240, 0x1f248)}🄪🈧🈨🈩🈔${run(0x1f22a, 0x1f231)}ℓ㎏㎐㏊㎞㎢㍱`,
  ],
  [93, 48, '½↉⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅑⅒☀☁☂⛄☖☗⛉⛊♦♥♣♠⛋⨀‼⁉⛅☔⛆☃⛇⚡⛈'],
  [93, 88, '⚞⚟♬☎'],
  // Numbers and letters, enclosed.
  [94, 1, run(0x2160, 0x216b) + run(0x2470, 0x247f) + run(0x3251, 0x3254) + run(0x1f110, 0x1f129)],
  [94, 59, `${run(0x3255, 0x325a)}${run(0x2460, 0x246f)}${run(0x2776, 0x277f)}⓫⓬㉛`],
]

let symbols: Map<number, string> | undefined

export const FIRST_ADDITIONAL_ROW = 85

export function additionalSymbol(row: number, cell: number): string | undefined {
  symbols ??= new Map(
    RUNS.flatMap(([runRow, firstCell, characters]) =>
      [...characters].map((character, index) => [runRow * 100 + firstCell + index, character] as const),
    ),
  )
  return symbols.get(row * 100 + cell)
}
