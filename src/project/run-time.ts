// The time of one run, shared between the programs that it verifies.

export class RunTime {
  private readonly started = performance.now();

  constructor(private readonly seconds: number) {}

  get spent(): number {
    return (performance.now() - this.started) / 1000;
  }

  /**
   * The seconds that the next of `waiting` programs may take. Most finish early, so an equal share would cut off a
   * slow one needlessly; half of what is left lets it run and still cannot starve the rest.
   */
  share(waiting: number): number {
    return Math.max(0, this.seconds - this.spent) / Math.min(waiting, 2);
  }
}
