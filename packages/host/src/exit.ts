/** How long the app waits for its ledger to close before it exits regardless. Every acknowledged save is on disk by then. */
export const MAX_EXIT_MS = 10_000;

export const EXIT_OVERDUE = `The ledger did not close within ${MAX_EXIT_MS / 1000} s, so LEK stopped waiting. What was saved is kept.`;
