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
  return pascalCase(name).replace(/^\p{Lu}+?(?=\p{Lu}\p{Ll})|^\p{Lu}/u, (start) => start.toLowerCase()) || name
}
