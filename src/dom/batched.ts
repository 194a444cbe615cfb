/** Runs `work` in a microtask: once, however many screens or links have asked for it by then. */
export function batched(work: () => unknown): () => void {
  let due = false;
  return () => {
    if (due) return;
    due = true;
    queueMicrotask(() => {
      due = false;
      work();
    });
  };
}
