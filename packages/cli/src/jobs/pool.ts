import { nextTurn } from '../io/pauses';
import { Runner } from './runner';
import type { ResultOf, Setup, Task } from './task';
import { WorkerThread } from './worker';

/** For each thread: how far the work may run ahead of the output. */
const TASKS_AHEAD = 6;
const SIZE_AHEAD = 16 * 1024 * 1024;

type Items<Item> = AsyncIterable<Item> | Iterable<Item>;
/** Without a result, the work is the caller's. */
type Done<Item, Each extends Task> = [item: Item, result?: ResultOf<Each> | undefined, task?: Each | undefined];

interface Started<Item> {
  readonly item: Item;
  readonly task: Task | undefined;
  readonly result: Promise<ResultOf<Task> | undefined>;
  isDone: boolean;
}

/** Each item with the result of its task, in order. Without a pool no task is done. */
export async function* inOrder<Item, Each extends Task>(
  pool: Pool | undefined,
  items: Items<Item>,
  taskFor: (item: Item) => Each | undefined,
): AsyncGenerator<Done<Item, Each>, void> {
  if (pool) yield* pool.inOrder(items, taskFor);
  else for await (const item of items) yield [item];
}

/** The main thread and its workers, which start when there is work for them. */
export class Pool {
  private readonly workers: WorkerThread[] = [];
  private own: Runner | undefined;

  constructor(
    private readonly threads: number,
    private readonly program: URL,
    private readonly setup: Setup,
  ) {}

  async *inOrder<Item, Each extends Task>(
    items: Items<Item>,
    taskFor: (item: Item) => Each | undefined,
  ): AsyncGenerator<Done<Item, Each>, void> {
    const queue: Started<Item>[] = [];
    const isFull = (): boolean =>
      queue.length >= TASKS_AHEAD * this.threads ||
      queue.reduce((total, { task }) => total + (task?.size ?? 0), 0) >= SIZE_AHEAD * this.threads;
    const next = async (): Promise<Done<Item, Each>> => {
      const { item, result, task } = queue.shift() as Started<Item>;
      return [item, (await result) as ResultOf<Each> | undefined, task as Each | undefined];
    };
    let failure: { readonly error: unknown } | undefined;
    try {
      for await (const item of items) {
        queue.push(await this.start(item, taskFor(item)));
        while (queue[0]?.isDone || isFull()) yield await next();
      }
    } catch (error) {
      failure = { error };
    }
    // What was read before an error is still written, as it is on one thread.
    while (queue.length > 0) yield await next();
    if (failure) throw failure.error;
  }

  async close(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.stop()));
  }

  private async start<Item>(item: Item, task: Task | undefined): Promise<Started<Item>> {
    const worker = task && this.freeWorker();
    if (!task || !worker)
      return { item, task, result: Promise.resolve(task && (await this.runHere(task))), isDone: true };
    const started = { item, task, result: worker.run(task), isDone: false };
    void started.result.then(() => {
      started.isDone = true;
    });
    return started;
  }

  private async runHere(task: Task): Promise<ResultOf<Task> | undefined> {
    this.own ??= new Runner(this.setup);
    const result = await this.own.run(task);
    // Until their messages are read, workers that have run out of tasks still look busy.
    await nextTurn();
    return result;
  }

  private freeWorker(): WorkerThread | undefined {
    const { workers } = this;
    if (workers.length < this.threads - 1 && !workers.some(({ isIdle }) => isIdle)) {
      workers.push(new WorkerThread(this.program, this.setup));
    }
    return workers.find(({ isIdle }) => isIdle) ?? workers.find(({ hasRoom }) => hasRoom);
  }
}
