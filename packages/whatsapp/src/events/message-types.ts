/** An error that Meta reports in a webhook. */
export interface ReportedError {
  code: number
  title?: string
  message?: string
  error_data?: { details?: string }
  href?: string
}

export interface ReceivedMedia {
  /** For `downloadMedia`. */
  id: string
  mime_type: string
  sha256: string
  url?: string
}

export interface ContactCard {
  name?: { formatted_name?: string; first_name?: string; last_name?: string }
  phones?: { phone?: string; wa_id?: string; type?: string }[]
  emails?: { email?: string; type?: string }[]
  [field: string]: unknown
}

/**
 * Stands for every type that is not listed here, which arrives under its real name. `string` would stop the union
 * from narrowing, so compare with a cast: `(type as string) === 'new_type'`.
 */
export type UnlistedType = '(unlisted)'

export type InteractiveReply =
  | { type: 'button_reply'; button_reply: { id: string; title: string } }
  | { type: 'list_reply'; list_reply: { id: string; title: string; description?: string } }
  | { type: 'nfm_reply'; nfm_reply: { name?: string; body?: string; response_json: string } }
  | { type: 'call_permission_reply'; call_permission_reply: Record<string, unknown> }
  | { type: UnlistedType; [field: string]: unknown }

interface ContentByType {
  text: { text: { body: string } }
  image: { image: ReceivedMedia & { caption?: string } }
  video: { video: ReceivedMedia & { caption?: string } }
  audio: { audio: ReceivedMedia & { voice?: boolean } }
  document: { document: ReceivedMedia & { caption?: string; filename?: string } }
  sticker: { sticker: ReceivedMedia & { animated?: boolean } }
  location: {
    location: { latitude: number | string; longitude: number | string; name?: string; address?: string; url?: string }
  }
  contacts: { contacts: ContactCard[] }
  button: { button: { payload: string; text: string } }
  interactive: { interactive?: InteractiveReply }
  /** A reaction that was removed has no emoji, or an empty one. */
  reaction: { reaction: { message_id: string; emoji?: string } }
  order: {
    order: {
      catalog_id: string
      text?: string
      product_items: { product_retailer_id: string; quantity: number; item_price: number; currency: string }[]
    }
  }
  system: { system: { type: string; body: string; wa_id?: string; user_id?: string } }
  unsupported: { unsupported?: { type: string } }
  edit: { edit: Record<string, unknown> }
  revoke: { revoke: Record<string, unknown> }
  '(unlisted)': Record<string, unknown>
}

interface CommonFields {
  id: string
  /** Unix seconds. */
  timestamp: string
  from?: string
  from_user_id?: string
  from_parent_user_id?: string
  group_id?: string
  context?: {
    from?: string
    id?: string
    forwarded?: boolean
    frequently_forwarded?: boolean
    referred_product?: { catalog_id: string; product_retailer_id: string }
  }
  referral?: {
    source_url?: string
    source_id?: string
    source_type?: string
    headline?: string
    body?: string
    ctwa_clid?: string
    [field: string]: unknown
  }
  errors?: ReportedError[]
}

export type MessageType = keyof ContentByType

/** A message as Meta documents it; `ReceivedMessage<'text'>` picks one type. */
export type ReceivedMessage<Type extends MessageType = MessageType> = {
  [Each in Type]: CommonFields & { type: Each } & ContentByType[Each]
}[Type]
