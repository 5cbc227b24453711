/** Runs each piece of work after the one before has ended, however that ended. */
export type Queue = <Result>(work: () => Promise<Result>, patience?: Patience) => Promise<Result>;

/** Work whose turn has not come after `ms` is given up, and never starts. */
export interface Patience {
  readonly ms: number;
  refusal(): Error;
}

export function newQueue(): Queue {
  let last: Promise<unknown> = Promise.resolve();
  return <Result>(work: () => Promise<Result>, patience?: Patience) => {
    const { promise, resolve, reject } = Promise.withResolvers<Result>();
    let givenUp = false;
    const giveUp = (): void => {
      givenUp = true;
      reject(patience?.refusal());
    };
    const timer = patience && setTimeout(giveUp, patience.ms);
    last = last
      .then(async () => {
        clearTimeout(timer);
        if (!givenUp) resolve(await work());
      })
      .catch(reject);
    return promise;
  };
}
