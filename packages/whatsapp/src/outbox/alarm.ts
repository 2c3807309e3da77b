/** A wait that can be cut short. A ring while nobody waits ends the next wait. */
export class Alarm {
  #hasRung = false
  #wake: (() => void) | undefined

  ring(): void {
    this.#hasRung = true
    this.#wake?.()
  }

  async wait(ms: number): Promise<void> {
    if (!this.#hasRung) {
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, ms)
        this.#wake = () => resolve(clearTimeout(timer))
      })
    }
    this.#hasRung = false
  }
}
