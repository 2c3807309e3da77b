/** Cuts text to fit its column, and replaces the characters that some databases refuse. */
export function storable(text: string, maxLength = 255): string {
  return text.slice(0, maxLength).replace(/\0|\p{Surrogate}/gu, '\ufffd')
}
