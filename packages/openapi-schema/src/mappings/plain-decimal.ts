export interface PlainDecimal {
  sign: '' | '-'
  /** Without leading zeros, so empty below 1. */
  whole: string
  /** Without trailing zeros. */
  fraction: string
}

const DECIMAL = /^([+-]?)(?=\.?\d)(\d{0,1000})(?:\.(\d{0,1000}))?(?:e([+-]?\d{1,3}))?$/i

/** The exact digits of a number or of its text, with no exponent. */
export function toPlainDecimal(value: unknown): PlainDecimal | undefined {
  const match = typeof value === 'object' ? null : DECIMAL.exec(String(value))
  if (!match) return undefined
  const [, sign, before = '', after = '', exponent = 0] = match
  const point = before.length + Number(exponent)
  const digits = '0'.repeat(Math.max(0, -point)) + (before + after).padEnd(point, '0')
  const whole = digits.slice(0, Math.max(0, point)).replace(/^0+/, '')
  const fraction = digits.slice(Math.max(0, point)).replace(/0+$/, '')
  return { sign: sign === '-' && (whole || fraction) ? '-' : '', whole, fraction }
}

export function formatDecimal({ sign, whole, fraction }: PlainDecimal, scale = 0): string {
  const decimals = fraction.padEnd(scale, '0')
  return `${sign}${whole || '0'}${decimals && `.${decimals}`}`
}

/** Whether the nearest JavaScript number prints as these very digits. */
export function survivesAsNumber(decimal: PlainDecimal): boolean {
  const text = formatDecimal(decimal)
  const nearest = toPlainDecimal(Number(text))
  return nearest !== undefined && formatDecimal(nearest) === text
}

/** A double tells apart all decimals of this many digits. */
export const EXACT_DIGITS = 15

/** Whether a value is a number with so many digits that it may be what is left of a longer one. */
export function mayBeRounded(value: unknown): boolean {
  if (!Number.isFinite(value) || Number.isSafeInteger(value)) return false
  return Number((value as number).toPrecision(EXACT_DIGITS)) !== value
}
