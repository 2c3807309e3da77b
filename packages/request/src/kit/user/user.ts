/** The signed-in user. Add your own fields with `declare module '@pair/request'`. */
export interface PairUser {
  id: string | number
}

export function checkUser(user: PairUser | null | undefined): PairUser | null {
  if (user === null || user === undefined) return null
  const { id } = user
  if (typeof id === 'string' ? id !== '' : Number.isFinite(id)) return user
  const hint = user instanceof Promise ? '; got a promise, but the user must be given synchronously' : ''
  throw new TypeError(`@pair/request: a user's id must be a number or a non-empty string${hint}`)
}
