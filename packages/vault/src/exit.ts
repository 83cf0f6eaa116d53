const tasks = new Set<() => void>();
let exiting = false;

function runTasks(): void {
  exiting = true;
  for (const task of tasks) task();
}

/** True in the `exit` listeners that run after this module's, which may still log. */
export const isExiting = (): boolean => exiting;

/** One listener serves every vault. Returns a function that cancels the task. */
export function atExit(task: () => void): () => void {
  if (tasks.size === 0) process.on('exit', runTasks);
  tasks.add(task);
  return () => {
    tasks.delete(task);
    if (tasks.size === 0) process.off('exit', runTasks);
  };
}
