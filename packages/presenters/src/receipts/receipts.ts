import { checkReceiptSize, MAX_RECEIPTS_PER_TRANSACTION, newQueue, receiptTypeOf, refusal } from '@lek/domain';
import type { Receipt, ReceiptType, Transaction } from '@lek/domain';
import { createStore } from 'zustand/vanilla';
import type { Editor } from '../editor/editor.ts';
import { problemFrom } from '../forms/problems.ts';
import { createQuery, type Query } from '../loading/query.ts';
import { stopAll, type Presenter, type Readable } from '../presenter.ts';
import type { Session } from '../session/session.ts';
import { fromBase64, toBase64 } from './base64.ts';

/** As much of a browser's `File` as is needed. */
export interface ChosenFile {
  readonly name: string;
  readonly size: number;
  arrayBuffer(): Promise<ArrayBuffer>;
}

export interface ReceiptContent {
  readonly key: string;
  readonly type: ReceiptType;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

/** A stored receipt, or a file that waits for its new transaction to be saved. */
export interface ShownReceipt {
  readonly key: string;
  readonly name: string;
  readonly stored?: Receipt;
  readonly waiting?: ReceiptContent;
}

export interface ReceiptsState {
  readonly waiting: readonly ShownReceipt[];
  readonly chosenKey: string | null;
  readonly busy: boolean;
  /** One for each file that was turned away. */
  readonly problems: readonly string[];
}

export interface Receipts extends Presenter {
  readonly state: Readable<ReceiptsState>;
  readonly stored: Query<readonly Receipt[]>;
  /** The content of the one in view. No other is loaded. */
  readonly content: Query<ReceiptContent | null>;
  all(): ShownReceipt[];
  inView(): ShownReceipt | undefined;
  view(key: string): void;
  add(files: readonly ChosenFile[]): Promise<void>;
  remove(receipt: ShownReceipt): Promise<void>;
}

/** The receipts of the transaction in an editor. */
export function createReceipts(session: Session, editor: Editor): Receipts {
  const { receipts } = session.ledger;
  const state = createStore<ReceiptsState>(() => ({ waiting: [], chosenKey: null, busy: false, problems: [] }));
  const inTurn = newQueue();

  const stored = createQuery(session, {
    kinds: ['receipt'],
    input: () => editor.state.getState().stored?.id,
    follows: [editor.state],
    load: async (id, options): Promise<readonly Receipt[]> =>
      id ? receipts.list({ transactionIds: [id] }, options) : [],
  });
  const all = (): ShownReceipt[] => [
    ...(stored.state.getState().data ?? []).map((receipt) => ({
      key: String(receipt.id),
      name: receipt.name,
      stored: receipt,
    })),
    ...state.getState().waiting,
  ];
  const inView = (): ShownReceipt | undefined =>
    all().find(({ key }) => key === state.getState().chosenKey) ?? all()[0];

  const content = createQuery(session, {
    kinds: [],
    input: () => inView()?.key,
    follows: [state, stored.state],
    async load(_key, options): Promise<ReceiptContent | null> {
      const shown = inView();
      if (!shown?.stored) return shown?.waiting ?? null;
      const { type, base64 } = await receipts.content({ id: shown.stored.id }, options);
      return { key: shown.key, type, bytes: fromBase64(base64) };
    },
  });

  async function addOne(file: ChosenFile): Promise<void> {
    const { name } = file;
    checkReceiptSize(name, file.size);
    const bytes = new Uint8Array(await file.arrayBuffer());
    const type = receiptTypeOf(name, bytes);
    const transactionId = editor.state.getState().stored?.id;
    if (transactionId) {
      const { receipt } = await session.write(
        `Attached “${name}”`,
        receipts.attach({ transactionId, name, base64: toBase64(bytes) }),
      );
      await stored.reload();
      return state.setState({ chosenKey: String(receipt.id) });
    }
    if (all().length >= MAX_RECEIPTS_PER_TRANSACTION)
      throw refusal('tooManyReceipts', { max: MAX_RECEIPTS_PER_TRANSACTION });
    const key = session.environment.newKey();
    state.setState(({ waiting }) => ({
      chosenKey: key,
      waiting: [...waiting, { key, name, waiting: { key, type, bytes } }],
    }));
  }

  async function add(files: readonly ChosenFile[]): Promise<void> {
    state.setState({ busy: true, problems: [] });
    for (const file of files) {
      await addOne(file).catch((error: unknown) =>
        state.setState(({ problems }) => ({ problems: [...problems, problemFrom(error).message] })),
      );
    }
    state.setState({ busy: false });
  }

  const forget = (key: string): void =>
    state.setState(({ waiting }) => ({ waiting: waiting.filter((file) => file.key !== key), problems: [] }));

  /** These are no steps of their own: undoing the transaction takes them with it. If one fails, saving again resumes. */
  async function attachWaiting({ id }: Transaction): Promise<void> {
    await inTurn(() => {});
    for (const { key, name, waiting } of state.getState().waiting) {
      if (waiting) await receipts.attach({ transactionId: id, name, base64: toBase64(waiting.bytes) });
      forget(key);
    }
    state.setState({ problems: [] });
  }

  return {
    state,
    stored,
    content,
    all,
    inView,
    view: (chosenKey) => state.setState({ chosenKey }),
    add: (files) => inTurn(() => add(files)),
    async remove({ key, name, stored: receipt }) {
      if (!receipt) return forget(key);
      const { id, version } = receipt;
      await session.write(`Removed “${name}”`, receipts.remove({ id, version })).catch(session.notices.complain);
      await stored.reload();
    },
    start: () =>
      stopAll(
        stored.start(),
        content.start(),
        editor.onSaved(attachWaiting),
        session.navigation.protect(() => state.getState().waiting.length > 0),
      ),
  };
}
