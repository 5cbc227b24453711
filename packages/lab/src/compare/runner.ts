import { tmpdir } from 'node:os';
import { createHash, hash } from 'node:crypto';
import { connectWith, openLedger, type Connect, type OpenLedger } from '@lek/backend';
import { exportDocument } from '@lek/service/document';
import type { Subject } from '@lek/contract';
import { connectBaseline } from '../baseline/connect.ts';
import { SAMPLE_CURRENCY } from '@lek/sample';
import { SCENARIOS, type TimedWork, type ScenarioName } from './scenarios.ts';
import { addRareWord, importFile, writeSampleDocument } from './seed.ts';
import { StoreClock } from './store-clock.ts';

export interface Opening {
  readonly subject: Subject;
  readonly location: string;
  /** Collects the SQL. That takes time, so such a round is never one of those that are timed. */
  readonly traced?: boolean;
}

export interface Turn {
  readonly ms: number;
  readonly storeMs: number;
  /** A digest of the answer. */
  readonly answer: string;
  readonly sql: string[];
  readonly peakMb: number;
}

const NOW_MS = Date.UTC(2026, 0, 1);

function connectAs(subject: Subject): Connect {
  return subject === 'driver' ? connectBaseline : connectWith(subject);
}

/** What a worker process can be asked to do. It only ever works for one subject, so it loads only that one. */
export class Runner {
  readonly #clock = new StoreClock();
  #sql: string[] = [];
  #open: OpenLedger | undefined;
  #work: TimedWork | undefined;

  async open({ subject, location, traced }: Opening): Promise<void> {
    await this.close();
    const onSql = traced ? (sql: string) => this.#sql.push(sql) : undefined;
    const orm = this.#clock.around(connectAs(subject));
    this.#open = await openLedger({
      backupRoot: tmpdir,
      location,
      orm,
      onSql,
      create: SAMPLE_CURRENCY,
      nowMs: () => NOW_MS,
    });
  }

  async close(): Promise<void> {
    await this.#open?.close();
    this.#open = undefined;
  }

  writeSample(path: string, transactions: number): Promise<void> {
    return writeSampleDocument(path, transactions);
  }

  addRareWord(): Promise<void> {
    return addRareWord(this.#ledger());
  }

  async prepare(scenario: ScenarioName): Promise<void> {
    this.#work = await SCENARIOS[scenario](this.#ledger());
  }

  runRound(round: number): Promise<Turn> {
    const [work, client] = [this.#work, this.#ledger().client()];
    if (!work) throw new Error('no scenario has been prepared');
    return this.#timed(() => work(client, round));
  }

  start(opening: Opening): Promise<Turn> {
    return this.#timed(() => this.open(opening).then(() => this.#ledger().client().family.get()));
  }

  import(path: string): Promise<Turn> {
    return this.#timed(() => importFile(this.#ledger(), path));
  }

  /** A digest of what is stored: of everything, or of the family, the totals and the latest transactions. */
  async contents(whole: boolean): Promise<string> {
    const digest = createHash('sha256');
    if (whole) {
      await this.#ledger().ledger.read(async (books) => {
        for await (const text of exportDocument(books)) digest.update(text);
      });
    }
    const { family, reports, transactions } = this.#ledger().client();
    const recent = [await family.get(), await reports.monthly({}), await transactions.list({ limit: 400 })];
    return digest.update(JSON.stringify(recent)).digest('hex');
  }

  #ledger(): OpenLedger {
    if (!this.#open) throw new Error('no ledger is open');
    return this.#open;
  }

  async #timed(work: () => Promise<unknown>): Promise<Turn> {
    this.#sql = [];
    this.#clock.take();
    const startMs = performance.now();
    const answer = await work();
    return {
      ms: performance.now() - startMs,
      storeMs: this.#clock.take(),
      answer: hash('sha256', JSON.stringify(answer)),
      sql: this.#sql,
      peakMb: process.resourceUsage().maxRSS / 1024,
    };
  }
}
