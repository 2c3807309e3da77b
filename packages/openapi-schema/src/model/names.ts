// Nearly every name, and far quicker than the general case.
const SNAKE_CASE = /^[a-z\d]+(?:_[a-z\d]+)*$/

function words(name: string): string[] {
  return (name.match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).map((word) => (/\p{Ll}/u.test(word) ? word : word.toLowerCase()))
}

export function pascalCase(name: string): string {
  return words(name)
    .map((word) => word.replace(/^./u, (first) => first.toUpperCase()))
    .join('')
}

/** `user_id`, `USER_ID`, `user id` and `UserId` all give `userId`; `URLPath` gives `urlPath`. */
export function camelCase(name: string): string {
  if (SNAKE_CASE.test(name)) return name.replace(/_(.)/g, (_, first: string) => first.toUpperCase())
  return pascalCase(name).replace(/^\p{Lu}+?(?=\p{Lu}\p{Ll})|^\p{Lu}/u, (start) => start.toLowerCase()) || name
}
