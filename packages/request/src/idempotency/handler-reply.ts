import type { FastifyReply } from 'fastify'

/** What a handler answered, whether or not a client will ever see it. */
export interface Answer {
  status: number
  succeeded: boolean
  /** It went past Fastify, or something else had already answered, so no `onSend` hook will see it. */
  skipsHooks: boolean
}

/**
 * Tells a handler's own answer from a reply that something else sends meanwhile, such as a timeout. The handler gets
 * `view` in place of the reply, since on the reply itself the two look the same.
 */
export class HandlerReply {
  readonly view: FastifyReply
  /** Resolves when the response is over: sent, or cut off. */
  readonly closed: Promise<void>
  answer: Answer | undefined

  readonly #reply: FastifyReply
  readonly #onAnswer: (answer: Answer) => void
  readonly #answered: Promise<void>
  #markAnswered = (): void => {}
  #status: number
  #usesRaw = false
  #isTakenOver = false

  constructor(reply: FastifyReply, onAnswer: (answer: Answer) => void) {
    this.#reply = reply
    this.#onAnswer = onAnswer
    this.#status = reply.statusCode < 400 ? reply.statusCode : 200
    this.#answered = new Promise((resolve) => {
      this.#markAnswered = resolve
    })
    this.closed = new Promise((resolve) => {
      if (reply.raw.destroyed || reply.request.socket?.destroyed) resolve()
      else reply.raw.once('finish', resolve).once('close', resolve)
    })
    void this.closed.then(() => this.#noticeRawAnswer())
    this.view = this.#createView()
  }

  /** Call when an error or a payload is on its way out. Before the handler has answered, it is someone else's. */
  noticeSending(): void {
    if (this.answer === undefined) this.#isTakenOver = true
  }

  /** Call with what the handler gave. Resolves once it has answered, which a hijacking handler may do later. */
  async finish(result: unknown): Promise<void> {
    if (this.answer !== undefined) return
    if (this.#isWrittenRaw()) {
      await this.closed
      this.#noticeRawAnswer()
    } else if (result === undefined && !this.#isTakenOver) {
      // Fastify sends no empty reply to a client that has gone, but the work is done and must be recorded.
      this.view.send()
    } else this.#setAnswer(result)
  }

  #isWrittenRaw(): boolean {
    return !this.#isTakenOver && (this.#reply.sent || this.#reply.raw.headersSent)
  }

  #noticeRawAnswer(): void {
    if (this.#isWrittenRaw()) this.#setAnswer(undefined)
  }

  #setAnswer(payload: unknown): void {
    if (this.answer !== undefined) return
    const ownStatus = this.#usesRaw && !this.#isTakenOver ? this.#reply.statusCode : this.#status
    const status = payload instanceof Response ? payload.status : ownStatus
    const skipsHooks = this.#isTakenOver || this.#isWrittenRaw()
    this.answer = { status, succeeded: status < 400 && !(payload instanceof Error), skipsHooks }
    this.#onAnswer(this.answer)
    this.#markAnswered()
  }

  #createView(): FastifyReply {
    const reply = this.#reply
    const code = (status: number): FastifyReply => {
      this.#status = reply.code(status).statusCode
      return this.view
    }
    const send = (payload?: unknown): FastifyReply => {
      this.#setAnswer(payload)
      reply.send(payload)
      return this.view
    }
    // Fastify's own also resolves after a timeout, and in some versions after a hang-up, while the handler is at work.
    const then = (resolve: () => void): void => void Promise.all([this.#answered, this.closed]).then(() => resolve())
    const overrides = new Map<PropertyKey, unknown>(Object.entries({ code, status: code, send, then }))
    return new Proxy(reply, {
      get: (target, key) => {
        if (key === 'raw') this.#usesRaw = true
        return overrides.get(key) ?? Reflect.get(target, key)
      },
    })
  }
}
