import type { Subject } from '@lek/contract';
import { refusal } from '@lek/domain';
import { interleaved, type Rounds } from '../timing/rounds.ts';
import type { Turn } from './runner.ts';
import type { ScenarioName } from './scenarios.ts';
import { WorkerProcess, type Launch } from './worker-process.ts';

/** A subject, with a ledger that is its own. */
export interface Candidate {
  readonly subject: Subject;
  readonly location: string;
}

export interface Trial {
  readonly subject: Subject;
  /** The round whose SQL was collected. It comes first, and is not timed. */
  readonly traced: Turn;
  readonly turns: readonly Turn[];
  /** A digest of the ledger afterwards. */
  readonly contents: string;
}

/** Refuses trials that did not give the same answer in every round, and leave the same books behind. */
export function checkAgreement(title: string, trials: readonly Trial[]): void {
  const outcome = ({ traced, turns, contents }: Trial): string =>
    [traced.answer, ...turns.map(({ answer }) => answer), contents].join();
  const [first, ...others] = trials;
  const odd = first && others.filter((trial) => outcome(trial) !== outcome(first)).map(({ subject }) => subject);
  if (first && odd?.length) throw refusal('resultsDiffer', { title, odd: odd.join(' and '), first: first.subject });
}

/** Runs work in fresh processes, one for each candidate, taking turns so that only one is ever busy. */
export class Trials {
  readonly #launch: Launch;
  readonly #signal: AbortSignal | undefined;

  constructor(launch: Launch, signal?: AbortSignal) {
    this.#launch = launch;
    this.#signal = signal;
  }

  /** Lends a new process to `work`, and ends it afterwards, or as soon as the run is cancelled. */
  async inWorker<Result>(work: (worker: WorkerProcess) => Promise<Result>): Promise<Result> {
    this.#refuseIfCancelled();
    const worker = new WorkerProcess(this.#launch);
    const kill = (): void => void worker.kill();
    this.#signal?.addEventListener('abort', kill);
    try {
      const result = await work(worker);
      await worker.call('close');
      return result;
    } catch (error) {
      this.#refuseIfCancelled();
      throw error;
    } finally {
      this.#signal?.removeEventListener('abort', kill);
      await worker.kill();
    }
  }

  /** The time is the whole of it, from asking for a process to its first answer. */
  async start(candidates: readonly Candidate[], rounds: Rounds): Promise<Trial[]> {
    const once = (candidate: Candidate, traced: boolean): Promise<Turn> => {
      const startMs = performance.now();
      return this.inWorker(async (worker) => ({
        ...(await worker.call('start', { ...candidate, traced })),
        ms: performance.now() - startMs,
      }));
    };
    const traces = await Array.fromAsync(candidates, async (candidate) => ({
      subject: candidate.subject,
      traced: await once(candidate, true),
    }));
    const turns = await interleaved(candidates, rounds, (candidate) => once(candidate, false));
    return traces.map((trace, index) => ({ ...trace, turns: turns[index] ?? [], contents: '' }));
  }

  scenario(name: ScenarioName, candidates: readonly Candidate[], rounds: Rounds): Promise<Trial[]> {
    return this.#trials(candidates, rounds, {
      async trace(worker, candidate) {
        await worker.call('open', { ...candidate, traced: true });
        await worker.call('prepare', name);
        const turn = await worker.call('runRound', 0);
        await worker.call('open', candidate);
        return turn;
      },
      turn: (worker, _candidate, round) => worker.call('runRound', round + 1),
      whole: false,
    });
  }

  /** Each round imports the document into a new ledger. */
  import(
    document: string,
    newLocation: () => Promise<string>,
    candidates: readonly Candidate[],
    rounds: Rounds,
  ): Promise<Trial[]> {
    const once = async (worker: WorkerProcess, { subject }: Candidate, traced: boolean): Promise<Turn> => {
      await worker.call('open', { subject, location: await newLocation(), traced });
      return worker.call('import', document);
    };
    return this.#trials(candidates, rounds, {
      trace: (worker, candidate) => once(worker, candidate, true),
      turn: (worker, candidate) => once(worker, candidate, false),
      whole: true,
    });
  }

  #refuseIfCancelled(): void {
    if (this.#signal?.aborted) throw refusal('comparisonCancelled');
  }

  async #trials(
    candidates: readonly Candidate[],
    rounds: Rounds,
    script: Script,
    ready: readonly Ready[] = [],
  ): Promise<Trial[]> {
    const candidate = candidates[ready.length];
    if (candidate) {
      return this.inWorker(async (worker) => {
        const traced = await script.trace(worker, candidate);
        return this.#trials(candidates, rounds, script, [...ready, { worker, candidate, traced }]);
      });
    }
    const turns = await interleaved(ready, rounds, (each, round) => script.turn(each.worker, each.candidate, round));
    return Array.fromAsync(ready, async ({ worker, candidate: { subject }, traced }, index) => ({
      subject,
      traced,
      turns: turns[index] ?? [],
      contents: await worker.call('contents', script.whole),
    }));
  }
}

interface Script {
  trace(worker: WorkerProcess, candidate: Candidate): Promise<Turn>;
  turn(worker: WorkerProcess, candidate: Candidate, round: number): Promise<Turn>;
  /** Whether every transaction is compared afterwards, or only the totals and the latest. */
  readonly whole: boolean;
}

interface Ready {
  readonly worker: WorkerProcess;
  readonly candidate: Candidate;
  readonly traced: Turn;
}
