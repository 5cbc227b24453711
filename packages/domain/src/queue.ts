/** Runs each piece of work after the one before has ended, however that ended. */
export type Queue = <Result>(work: () => Promise<Result> | Result) => Promise<Result>;

export function newQueue(): Queue {
  let last: Promise<unknown> = Promise.resolve();
  return (work) => {
    const result = last.then(work);
    last = result.catch(() => {});
    return result;
  };
}
