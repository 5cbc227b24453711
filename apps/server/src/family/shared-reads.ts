/** What every open screen asks for again after a change. Their answers do not depend on who is asking. */
export const SHARED_READS = [
  'family/get',
  'reports/summary',
  'reports/monthly',
  'transactions/list',
  'transactions/count',
  'settle/plan',
];

export type SharedRead<Answer> = (question: string, read: () => Promise<Answer>) => Promise<Answer>;

/**
 * All who ask a question while it is being answered share the next answer. Not the one under way, which may have begun
 * before a write that they know of. So nothing is ever stale, and a crowd costs little more than one caller.
 */
export function sharedReads<Answer>(): SharedRead<Answer> {
  const running = new Map<string, Promise<Answer>>();
  const waiting = new Map<string, Promise<Answer>>();

  function begin(question: string, read: () => Promise<Answer>): Promise<Answer> {
    waiting.delete(question);
    const answer = read().finally(() => waiting.has(question) || running.delete(question));
    running.set(question, answer);
    return answer;
  }

  return (question, read) => {
    const underWay = running.get(question);
    if (!underWay) return begin(question, read);
    const next = waiting.get(question) ?? Promise.allSettled([underWay]).then(() => begin(question, read));
    waiting.set(question, next);
    return next;
  };
}
