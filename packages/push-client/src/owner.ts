/** Starts every error message, and names the plugin. */
export const OWNER = '@pair/push-client'
