/** Runs a task again and again, never twice at once. The task must not throw; it returns the pause that follows it. */
export class Repeater {
  readonly #task: () => Promise<number>;
  #timer: NodeJS.Timeout | undefined;
  #current: Promise<void> = Promise.resolve();
  #next: Promise<void> | undefined;
  #stopped = false;

  constructor(task: () => Promise<number>) {
    this.#task = task;
  }

  /** Cuts the pause short. Resolves after a run that began later than this call; callers share that run. */
  runSoon(): Promise<void> {
    this.#next ??= this.#current.then(() => {
      this.#next = undefined;
      this.#current = this.#run();
      return this.#current;
    });
    return this.#next;
  }

  async #run(): Promise<void> {
    clearTimeout(this.#timer);
    if (this.#stopped) return;
    const pauseMs = await this.#task();
    if (!this.#stopped) this.#timer = setTimeout(() => this.runSoon(), pauseMs);
  }

  /** Resolves once the run under way, if any, is over. */
  stop(): Promise<void> {
    this.#stopped = true;
    clearTimeout(this.#timer);
    return this.#current;
  }
}

/** The value of `work`, or `otherwise` if that takes longer than `ms`. The work goes on regardless. */
export function within<T>(ms: number, work: Promise<T>, otherwise: T): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, ms, otherwise);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
