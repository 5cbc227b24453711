import { createStore } from 'zustand/vanilla';
import { problemFrom, type Loading } from '../forms/problems.ts';
import { stopAll, type Presenter, type Readable } from '../presenter.ts';
import type { Session } from '../session/session.ts';
import { CANCELLED, type Loader } from './query.ts';
import { followSource, type Source } from './source.ts';

export const PAGE_ROWS = 50;
/** Rows this far beyond the view are loaded ahead. */
const AHEAD_ROWS = 20;
/** Rows further from the view than this are let go. */
const KEPT_ROWS = 3 * PAGE_ROWS;

export interface PagerState<Row> extends Loading {
  /** How many rows have been seen so far. Undefined until the first page comes. */
  readonly count: number | undefined;
  /** The rows near the view, by their place in the list. */
  readonly rows: ReadonlyMap<number, Row>;
  /** Goes up when the list becomes another one, which starts at the top. */
  readonly edition: number;
}

export interface Pager<Row> extends Presenter, Loader {
  readonly state: Readable<PagerState<Row>>;
  /** Tells which places are in view. */
  show(first: number, last: number): void;
}

export interface PagedSource<Input, Row, Cursor> extends Source<Input> {
  load(
    input: Input,
    page: { after: Cursor | undefined; limit: number },
    options: { signal: AbortSignal },
  ): Promise<{ rows: readonly Row[]; next: Cursor | null }>;
}

/** A page that was let go keeps its cursor and length, which is all it takes to come back to it. */
interface Page<Row, Cursor> {
  after: Cursor | undefined;
  length: number;
  rows: readonly Row[];
  fresh: boolean;
}

/** An endless list that holds only the pages near the view. */
export function createPager<Input, Row, Cursor>(session: Session, source: PagedSource<Input, Row, Cursor>): Pager<Row> {
  const state = createStore<PagerState<Row>>(() => ({
    count: undefined,
    rows: new Map(),
    edition: 0,
    busy: true,
    problem: null,
  }));
  const pageAfter = (after?: Cursor): Page<Row, Cursor> => ({ after, length: 0, rows: [], fresh: false });
  let pages = [pageAfter()];
  let view = { first: 0, last: 0 };
  let edition = 0;
  let running: AbortController | undefined;

  // Every page but the last is full, so a page's place follows from its index.
  const isNear = (index: number, margin: number): boolean =>
    index * PAGE_ROWS <= view.last + margin && (index + 1) * PAGE_ROWS > view.first - margin;
  const wanted = (): number => pages.findIndex((page, index) => !page.fresh && isNear(index, AHEAD_ROWS));

  function publish(): void {
    const rows = new Map<number, Row>();
    pages.forEach((page, index) => {
      if (!isNear(index, KEPT_ROWS)) Object.assign(page, { rows: [], fresh: false });
      page.rows.forEach((row, offset) => rows.set(index * PAGE_ROWS + offset, row));
    });
    state.setState({ rows, edition, count: pages.reduce((count, page) => count + page.length, 0) });
  }

  function accept(index: number, rows: readonly Row[], next: Cursor | null): void {
    pages[index] = { after: pages[index]?.after, length: rows.length, rows, fresh: true };
    if (next === null) {
      pages.length = index + 1;
      return;
    }
    const following = pages[index + 1] ?? pageAfter(next);
    // A write may have moved the boundary between the two pages.
    const moved = JSON.stringify(following.after) !== JSON.stringify(next);
    pages[index + 1] = { ...following, after: next, fresh: following.fresh && !moved };
  }

  async function fill(): Promise<void> {
    if (running || wanted() < 0) return;
    const { signal } = (running = new AbortController());
    state.setState({ busy: true, problem: null });
    try {
      for (let index = wanted(); index >= 0; index = wanted()) {
        const page = { after: pages[index]?.after, limit: PAGE_ROWS };
        const { rows, next } = await source.load(source.input(), page, { signal });
        if (signal.aborted) return;
        accept(index, rows, next);
        publish();
      }
    } catch (error) {
      if (signal.aborted) return;
      state.setState({ problem: problemFrom(error) });
    }
    running = undefined;
    state.setState({ busy: false });
  }

  function halt(): void {
    running?.abort();
    running = undefined;
  }

  function reload(): Promise<void> {
    halt();
    for (const page of pages) page.fresh = false;
    return fill();
  }

  function restart(): void {
    pages = [pageAfter()];
    view = { first: 0, last: 0 };
    edition += 1;
    void reload();
  }

  return {
    state,
    reload,
    cancel() {
      halt();
      state.setState({ busy: false, problem: CANCELLED });
    },
    show(first, last) {
      // Until its first page comes, the view still shows the list before.
      if (edition !== state.getState().edition) return;
      view = { first, last };
      if (!state.getState().problem) void fill();
    },
    start: () => stopAll(followSource(session, source, { onInput: restart, onChange: () => void reload() }), halt),
  };
}
