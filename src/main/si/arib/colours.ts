export type Colour = [red: number, green: number, blue: number, alpha: number]

const LEVELS = [0, 85, 170, 255]
const OPAQUE = 255
const HALF_OPAQUE = 128

/** Black, red, green, yellow, blue, magenta, cyan and white. */
function primaries(level: number): Colour[] {
  return Array.from({ length: 8 }, (_, bits) => [
    bits & 1 ? level : 0,
    bits & 2 ? level : 0,
    bits & 4 ? level : 0,
    OPAQUE,
  ])
}

const basic = [...primaries(255), ...primaries(170).slice(1)]
const mixed = LEVELS.flatMap((red) =>
  LEVELS.flatMap((green) => LEVELS.map((blue): Colour => [red, green, blue, OPAQUE])),
)
const basicNames = new Set(basic.map(String))
const opaque = [...basic, ...mixed.filter((colour) => !basicNames.has(String(colour)))]

/**
 * The 128 colours that all receivers share (STD-B24): the primaries, transparent, the dim primaries and the other
 * mixtures of four levels; then the same again, half transparent, as far as there is room.
 */
export const COMMON_COLOURS: Colour[] = [
  ...opaque.slice(0, 8),
  [0, 0, 0, 0] satisfies Colour,
  ...opaque.slice(8),
  ...opaque.map(([red, green, blue]): Colour => [red, green, blue, HALF_OPAQUE]),
].slice(0, 128)
