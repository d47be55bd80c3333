// Spreads the entries of all programs over threads, each with its own solver.
//
// A thread stays with the program that it has compiled while any of its entries wait. Then it turns to the program with
// the slowest known entry, which other threads may be working on too. A thread is started only for work that waits.

import { availableParallelism, totalmem } from 'node:os';
import { InputError } from '../ir/input-error.ts';
import { internalError, outOfResources } from '../report/outcome/obstacles.ts';
import { shareOf } from '../strategy/time-share.ts';
import { Thread } from './thread.ts';
import type { Workload } from './workload.ts';

interface Lane {
  thread: Thread;
  holds?: Workload;
  isBusy: boolean;
}

/** Z3 may fill 2 GiB, and the terms come on top. */
const BYTES_A_THREAD = 3 * 2 ** 30;

let early: Thread | undefined;

/** Starts a thread while the programs are still being chosen. The next pool that needs one or is closed takes it. */
export function startThreadEarly(): void {
  early ??= new Thread(true);
}

export class ThreadPool {
  private workloads: Workload[] = [];
  private lanes: Lane[] = [];
  private readonly size: number;

  constructor(jobs?: number) {
    const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
    this.size = jobs ?? Math.max(1, Math.min(availableParallelism(), Math.floor(memory / BYTES_A_THREAD)));
  }

  /** From now on time is kept for it. It is worked on once it has its material. */
  add(workload: Workload): void {
    this.workloads.push(workload);
  }

  /** Lets the first thread start up while the files are being preprocessed. */
  prepare(): void {
    if (this.lanes.length === 0) this.newLane();
  }

  dispatch(): void {
    this.workloads = this.workloads.filter(({ isOver }) => !isOver);
    this.lanes = this.lanes.filter(({ thread }) => !thread.obstacle);
    for (const workload of this.workloads.filter(
      ({ material, deadline }) => material && deadline <= performance.now(),
    )) {
      while (workload.backlog > workload.loading) workload.giveUpNext(outOfResources('time ran out'));
    }
    for (const lane of this.lanes) {
      if (!lane.isBusy && lane.holds && lane.holds.backlog > 0) this.occupy(lane, lane.holds, this.verifyNext);
    }
    for (let workload; (workload = this.mostPressing());) {
      const lane = this.lanes.find(({ isBusy }) => !isBusy) ?? (this.lanes.length < this.size && this.newLane());
      if (!lane) break;
      this.occupy(lane, workload, this.load);
    }
  }

  close(): void {
    for (const workload of this.workloads.splice(0)) workload.close();
    if (early) this.newLane();
    for (const { thread } of this.lanes) thread.stop(internalError('the run has ended'));
  }

  private newLane(): Lane {
    const lane = { thread: early ?? new Thread(), isBusy: false };
    early = undefined;
    this.lanes.push(lane);
    return lane;
  }

  /** Of equals, one that is not yet compiled comes first, and then the earlier. */
  private mostPressing(): Workload | undefined {
    return this.workloads
      .filter(({ material, backlog, loading }) => material && backlog > loading)
      .map((workload) => ({ workload, seconds: workload.longestSeconds, isListed: Number(Boolean(workload.listing)) }))
      .sort((a, b) => b.seconds - a.seconds || a.isListed - b.isListed)[0]?.workload;
  }

  private occupy(lane: Lane, workload: Workload, step: (lane: Lane, workload: Workload) => Promise<void>): void {
    lane.isBusy = true;
    step
      .call(this, lane, workload)
      .then(() => {
        lane.isBusy = false;
        this.dispatch();
      })
      .catch((error: unknown) => this.workloads.forEach((each) => each.close(error)));
  }

  private share({ deadline }: Workload): number {
    const waiting = this.workloads.reduce((sum, { backlog }) => sum + backlog, 0);
    return shareOf(deadline, Math.floor(waiting / this.size));
  }

  private async load(lane: Lane, workload: Workload): Promise<void> {
    const { request, material, deadline, listing } = workload;
    const isAlone = this.workloads.length <= this.size;
    const job = { kind: 'load', request, ...material!, keeps: material!.keeps && !listing } as const;
    lane.holds = undefined;
    workload.loading++;
    const ending = await lane.thread.run(job, shareOf(deadline, isAlone ? 0 : 1));
    workload.loading--;
    if (ending.kind === 'stopped') workload.giveUpNext(ending.obstacle);
    else if (ending.kind === 'refused') workload.close(new InputError(ending.message, ending.place));
    else if (ending.kind === 'loaded') {
      lane.holds = workload;
      workload.objects ??= ending.objects;
      workload.list(ending.listing);
    }
  }

  private async verifyNext({ thread }: Lane, workload: Workload): Promise<void> {
    const index = workload.take();
    const milliseconds = this.share(workload);
    const ending = await thread.run({ kind: 'verify', index, milliseconds }, milliseconds, (early) =>
      workload.report(index, early),
    );
    if (ending.kind === 'stopped') workload.abandon(index, ending.obstacle);
    else if (ending.kind === 'verified') workload.finish(index, ending);
  }
}
