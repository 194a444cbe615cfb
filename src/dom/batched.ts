/** Runs `work` in a microtask: once, however many screens or links have asked for it by then. */
export function batched(work: () => unknown): () => void {
  let isScheduled = false;
  return () => {
    if (isScheduled) return;
    isScheduled = true;
    queueMicrotask(() => {
      isScheduled = false;
      work();
    });
  };
}
