/** Unicode's UAX #15 §13 allows 30 marks in a row. The half-width voicing marks become marks when text is folded. */
const TOO_MANY_MARKS = /([\p{M}\uff9e\uff9f]{30})[\p{M}\uff9e\uff9f]+/gu

/** Text from a file, in its composed form. A run of marks is cut first, since sorting one takes quadratic time. */
export function composeText(text: string): string {
  return text.replace(TOO_MANY_MARKS, '$1').normalize()
}
