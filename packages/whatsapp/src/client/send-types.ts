export interface CallOptions {
  /**
   * Ends the call and its retries, which then rejects with the signal's reason. A send whose request had already
   * started rejects with a `WhatsAppError` instead, with `mayHaveSucceeded` and that reason as its `cause`.
   */
  signal?: AbortSignal | undefined
}

export interface MessageOptions {
  /** The id of a message to quote. */
  replyTo?: string | null | undefined
  /** Comes back in each status, as `biz_opaque_callback_data`. */
  callbackData?: string | undefined
}

export interface ClientSendOptions extends CallOptions {
  /** For this send, in place of the client's own. */
  maxRetries?: number | undefined
}

export interface SendOptions extends MessageOptions, ClientSendOptions {}

export interface SendTextOptions extends SendOptions {
  /** Shows a preview of the first link. */
  previewUrl?: boolean | undefined
}

export interface MarkReadOptions extends CallOptions {
  /** Shows the typing indicator until you reply, or for 25 seconds. */
  typing?: boolean | undefined
}

/** The value of one variable: text, a number, or one of Meta's parameter objects, such as a `currency`. */
export type TemplateValue = string | number | { type: string; [field: string]: unknown }

/** A list fills `{{1}}`, `{{2}}` and so on. An object fills variables by name. */
export type TemplateValues = readonly TemplateValue[] | Readonly<Record<string, TemplateValue>>

/** The value of a text header's one variable, or the file or place that the header shows. */
export type TemplateHeader =
  | string
  | number
  | TemplateValues
  | ({ type: 'image' | 'video' | 'document'; filename?: string } & ({ id: string } | { link: string }))
  | ({ type: 'location' } & LocationContent)

/** A string is the end of a URL button's address, or the code of a one-time password button. */
export type TemplateButtonValue =
  | string
  | number
  | { payload: string }
  | { couponCode: string }
  | { flowToken: string; flowData?: Record<string, unknown> }

export interface TemplateContent {
  name: string
  /** Such as `en_US`. */
  language: string | { code: string }
  /** The value of the header's variable, or its file or location. */
  header?: TemplateHeader | undefined
  /** The values of the body's variables, by position or by name. */
  body?: TemplateValues | undefined
  /** In the order of the template's buttons, with `null` for one that takes no value. */
  buttons?: readonly (TemplateButtonValue | null | undefined)[] | undefined
  /** Meta's own form, for what the three above do not cover, such as a carousel. */
  components?: { type: string; sub_type?: string; index?: number | string; parameters?: object[] }[]
}

export type MediaContent = ({ id: string; link?: never } | { link: string; id?: never }) &
  (
    | { type: 'image' | 'video'; caption?: string }
    | { type: 'document'; caption?: string; filename?: string }
    | { type: 'audio'; voice?: boolean }
    | { type: 'sticker' }
  )

interface InteractiveFrame {
  header?: { type: string; text?: string; [media: string]: unknown }
  body: { text: string }
  footer?: { text: string }
}

export interface ListSection {
  title?: string
  rows: { id: string; title: string; description?: string }[]
}

/** Any other kind goes through `sendMessage`. */
export type InteractiveContent = InteractiveFrame &
  (
    | { type: 'button'; action: { buttons: { type: 'reply'; reply: { id: string; title: string } }[] } }
    | { type: 'list'; action: { button: string; sections: ListSection[] } }
    | { type: 'cta_url'; action: { name: 'cta_url'; parameters: { display_text: string; url: string } } }
    | { type: 'flow'; action: { name: 'flow'; parameters: FlowParameters } }
    | { type: 'location_request_message'; action: { name: 'send_location' } }
    | { type: 'request_contact_info'; action: Record<string, unknown> }
  )

type FlowParameters = ({ flow_id: string } | { flow_name: string }) & {
  flow_message_version: string
  flow_cta: string
  [parameter: string]: unknown
}

/** What stands around the buttons, the list or the Flow. */
interface PromptContent {
  body: string
  /** Text, or a file where Meta allows one. */
  header?:
    | string
    | ({ type: 'image' | 'video' | 'document'; filename?: string } & ({ id: string } | { link: string }))
    | undefined
  footer?: string | undefined
}

export interface ButtonsContent extends PromptContent {
  /** Up to three. A string is both the title and the id. */
  buttons: readonly (string | { id: string; title: string })[]
}

/** A string is both the title and the id. */
export type ListRow = string | { id: string; title: string; description?: string | undefined }

/** A list has up to ten rows in all. */
export type ListContent = PromptContent & {
  header?: string | undefined
  /** The text of the button that opens the list. */
  button: string
} & (
    | { rows: readonly ListRow[]; sections?: never }
    | { sections: readonly { title: string; rows: readonly ListRow[] }[]; rows?: never }
  )

export type FlowContent = PromptContent & {
  /** The text of the button that opens the Flow. */
  button: string
  /** Comes back in each request to the Flow's endpoint, and in the customer's reply. */
  flowToken: string
  /** `data_exchange` asks your endpoint for the first screen. Default: `navigate`. */
  action?: 'navigate' | 'data_exchange' | undefined
  /** With `navigate`: the screen to open, and its data. */
  screen?: string | undefined
  data?: Record<string, unknown> | undefined
  /** Sends a Flow that is not published yet. */
  draft?: boolean | undefined
} & ({ flowId: string; flowName?: never } | { flowName: string; flowId?: never })

export interface LocationContent {
  latitude: number | string
  longitude: number | string
  name?: string
  address?: string
}

/** Meta's answer, and the id from it. It means accepted: whether it was delivered comes later, as a status. */
export interface SendResult {
  messageId: string
  contacts?: { input: string; wa_id?: string; user_id?: string }[]
  messages: { id: string; message_status?: string }[]
}

/**
 * The sends of the client and of the outbox. `to` is a phone number with its country code, as people type it, a
 * business-scoped user id, or a group's id.
 */
export interface SendMethods<Result, Options> {
  sendText(
    to: string,
    text: string,
    options?: Options & MessageOptions & Pick<SendTextOptions, 'previewUrl'>,
  ): Promise<Result>
  /**
   * The only kind of message that Meta delivers more than 24 hours after the customer last wrote.
   *
   * @example
   * await whatsapp.sendTemplate(to, { name: 'order_shipped', language: 'en_US', body: { name: 'Ada', order: 1042 } })
   */
  sendTemplate(to: string, template: TemplateContent, options?: Options & MessageOptions): Promise<Result>
  /** `replyOf(event)` gives the customer's choice, here and for a list or a Flow. */
  sendButtons(to: string, content: ButtonsContent, options?: Options & MessageOptions): Promise<Result>
  sendList(to: string, content: ListContent, options?: Options & MessageOptions): Promise<Result>
  sendFlow(to: string, content: FlowContent, options?: Options & MessageOptions): Promise<Result>
  sendMedia(to: string, media: MediaContent, options?: Options & MessageOptions): Promise<Result>
  sendInteractive(to: string, interactive: InteractiveContent, options?: Options & MessageOptions): Promise<Result>
  sendLocation(to: string, location: LocationContent, options?: Options & MessageOptions): Promise<Result>
  /** An empty `emoji` removes the reaction. */
  sendReaction(
    to: string,
    messageId: string,
    emoji: string,
    options?: Options & Omit<MessageOptions, 'replyTo'>,
  ): Promise<Result>
  /** Sends any body that Meta's messages endpoint takes. `messaging_product` is added. */
  sendMessage(body: Record<string, unknown>, options?: Options): Promise<Result>
}
