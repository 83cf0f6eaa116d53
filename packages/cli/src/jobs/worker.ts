import { type MessagePort, Worker } from 'node:worker_threads';
import { explain } from '../errors';
import { warn } from '../terminal';
import { Runner } from './runner';
import type { ResultOf, Setup, Task } from './task';

type Result = ResultOf<Task> | undefined;

/** Enough to keep a worker busy while the main thread does a task of its own. */
const MOST_WAITING = 4;
const MOST_WAITING_SIZE = 1536 * 1024;
/** Little outlives its line, so a small young generation saves memory and costs no time. */
const RESOURCE_LIMITS = { maxYoungGenerationSizeMb: 12 };

/** The worker's side: answers each task, in the order they came. */
export function serve(port: MessagePort, setup: Setup): void {
  const runner = new Runner(setup);
  let last = Promise.resolve();
  port.on('message', (task: Task) => {
    last = last.then(async () => port.postMessage(await runner.run(task)));
  });
}

/** The main thread's side. */
export class WorkerThread {
  private readonly worker: Worker;
  private readonly waiting: { readonly size: number; readonly resolve: (result: Result) => void }[] = [];
  private hasEnded = false;

  /** `program` is the command's own file, which serves when it is not on the main thread. */
  constructor(program: URL, setup: Setup) {
    this.worker = new Worker(program, { workerData: setup, resourceLimits: RESOURCE_LIMITS });
    this.worker.on('message', (result: Result) => this.waiting.shift()?.resolve(result));
    this.worker.on('error', (error) => warn(`a worker thread failed, and the others did its work: ${explain(error)}`));
    this.worker.on('exit', () => {
      this.hasEnded = true;
      for (const { resolve } of this.waiting.splice(0)) resolve(undefined);
    });
  }

  get isIdle(): boolean {
    return !this.hasEnded && this.waiting.length === 0;
  }

  get hasRoom(): boolean {
    const size = this.waiting.reduce((total, each) => total + each.size, 0);
    return !this.hasEnded && this.waiting.length < MOST_WAITING && size < MOST_WAITING_SIZE;
  }

  run(task: Task): Promise<Result> {
    this.worker.postMessage(task);
    return new Promise((resolve) => this.waiting.push({ size: task.size, resolve }));
  }

  async stop(): Promise<void> {
    await this.worker.terminate();
  }
}
