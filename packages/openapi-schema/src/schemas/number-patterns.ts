// JSON Schema bounds only numbers. For a number that travels as a string, a pattern does it digit by digit.
import { type PlainDecimal, toPlainDecimal } from '../mappings/plain-decimal.js'

/** Matches the start of every unsigned number that is larger than `bound`, or equal if `orEqual`. */
function above({ whole, fraction }: PlainDecimal, orEqual: boolean): string {
  const higher = (digits: string, at: number): string | undefined =>
    digits[at] === '9' ? undefined : `${digits.slice(0, at)}[${Number(digits[at]) + 1}-9]`
  const alternatives = [`[1-9][0-9]{${whole.length}}`]
  for (let at = 0; at < whole.length; at++) {
    const start = higher(whole, at)
    if (start) alternatives.push(`${start}[0-9]{${whole.length - at - 1}}`)
  }
  for (let at = 0; at < fraction.length; at++) {
    const start = higher(fraction, at)
    if (start) alternatives.push(`${whole}\\.${start}`)
  }
  if (!orEqual) alternatives.push(`${whole}\\.${fraction}0*[1-9]`)
  else alternatives.push(fraction ? `${whole}\\.${fraction}` : whole)
  return `0*(?:${alternatives.join('|')})`
}

/** A pattern that the text of a decimal number matches only if the number is from `min` to `max`. */
export function rangePattern(min: number | undefined, max: number | undefined): string {
  const digits = (bound: number): PlainDecimal => toPlainDecimal(bound) as PlainDecimal
  let pattern = '^'
  if (min !== undefined)
    pattern += min > 0 ? `(?=\\+?${above(digits(min), true)})` : `(?!-${above(digits(min), false)})`
  if (max !== undefined)
    pattern += max < 0 ? `(?=-${above(digits(max), true)})` : `(?!\\+?${above(digits(max), false)})`
  return pattern
}
