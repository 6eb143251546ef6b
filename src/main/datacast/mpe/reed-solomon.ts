/** RS(255,191) of EN 301 192 §9.5.1. The first byte of a codeword is its highest power. */
export const CODEWORD_SIZE = 255
export const PARITY_SIZE = 64

/** x⁸ + x⁴ + x³ + x² + 1 */
const FIELD_POLYNOMIAL = 0x11d

/** Twice round, so that a sum of two logarithms needs no remainder. */
const POWER = new Uint8Array(2 * CODEWORD_SIZE)
const LOGARITHM = new Uint8Array(256)
for (let exponent = 0, value = 1; exponent < CODEWORD_SIZE; exponent++) {
  POWER[exponent] = POWER[exponent + CODEWORD_SIZE] = value
  LOGARITHM[value] = exponent
  value = value & 0x80 ? (value << 1) ^ FIELD_POLYNOMIAL : value << 1
}

function timesPower(value: number, exponent: number): number {
  return value === 0 ? 0 : POWER[LOGARITHM[value]! + exponent]!
}

/** The codeword's value at each root of the generator, λ⁰ to λ⁶³. */
function syndromesOf(codeword: Uint8Array): Uint8Array {
  const syndromes = new Uint8Array(PARITY_SIZE)
  for (let position = 0; position < CODEWORD_SIZE; position++) {
    if (codeword[position] === 0) continue
    const degree = CODEWORD_SIZE - 1 - position
    for (let root = 0, exponent = LOGARITHM[codeword[position]!]!; root < PARITY_SIZE; root++) {
      syndromes[root]! ^= POWER[exponent]!
      exponent += degree
      if (exponent >= CODEWORD_SIZE) exponent -= CODEWORD_SIZE
    }
  }
  return syndromes
}

/** Multiplies by (1 + λ^degree · x), dropping what does not fit. The lowest power is first. */
function multiplyByFactor(polynomial: Uint8Array, degree: number): void {
  for (let index = polynomial.length - 1; index > 0; index--) {
    polynomial[index]! ^= timesPower(polynomial[index - 1]!, degree)
  }
}

/** The product's terms below x⁶⁴. */
function multiply(a: Uint8Array, b: Uint8Array): Uint8Array {
  const product = new Uint8Array(PARITY_SIZE)
  for (let first = 0; first < a.length; first++) {
    if (a[first] === 0) continue
    const exponent = LOGARITHM[a[first]!]!
    const end = Math.min(b.length, PARITY_SIZE - first)
    for (let second = 0; second < end; second++) product[first + second]! ^= timesPower(b[second]!, exponent)
  }
  return product
}

function evaluate(polynomial: Uint8Array, exponent: number): number {
  let value = 0
  for (let index = polynomial.length - 1; index >= 0; index--) value = timesPower(value, exponent) ^ polynomial[index]!
  return value
}

/** Gives false, and changes nothing, if the parity that is left over shows one of the other bytes to be wrong. */
export type Restorer = (codeword: Uint8Array) => boolean

/**
 * Restores the bytes at the erased positions, by Forney's formula; null if there are more than 64. Most rows of a frame
 * have lost the same ones, so all that follows from the positions is worked out once. Those from `wantedBefore` on are
 * left as they are.
 */
export function restorerFor(erased: readonly number[], wantedBefore = CODEWORD_SIZE): Restorer | null {
  if (erased.length > PARITY_SIZE) return null
  const locator = new Uint8Array(erased.length + 1)
  locator[0] = 1
  for (const position of erased) multiplyByFactor(locator, CODEWORD_SIZE - 1 - position)
  // In a field of characteristic 2, x times the derivative is the odd terms.
  const oddTerms = locator.map((coefficient, power) => (power % 2 === 1 ? coefficient : 0))
  const wanted = erased.filter((position) => position < wantedBefore)
  const divisors = wanted.map((position) => LOGARITHM[evaluate(oddTerms, position + 1)]!)

  return (codeword) => {
    const evaluator = multiply(syndromesOf(codeword), locator)
    if (evaluator.subarray(erased.length).some(Boolean)) return false
    wanted.forEach((position, index) => {
      codeword[position]! ^= timesPower(evaluate(evaluator, position + 1), CODEWORD_SIZE - divisors[index]!)
    })
    return true
  }
}
