// Lets a few compilers run at once. One that takes very long stops counting, so that it cannot hold up the others.

const PATIENCE_MILLISECONDS = 5000;

export class Semaphore {
  private readonly waiting: (() => void)[] = [];

  constructor(private free: number) {}

  async take<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.free > 0) this.free--;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    let isHeld = true;
    const pass = (): void => {
      if (!isHeld) return;
      isHeld = false;
      const next = this.waiting.shift();
      if (next) next();
      else this.free++;
    };
    const timer = setTimeout(pass, PATIENCE_MILLISECONDS);
    try {
      return await work();
    } finally {
      clearTimeout(timer);
      pass();
    }
  }
}
