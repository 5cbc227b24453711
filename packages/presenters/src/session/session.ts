import { RESET_EPOCH, type Halt, type LedgerClient, type RecordKind, type Written } from '@lek/contract';
import { localDayOf, refusal, type Family, type LocalDate, type ParticipantId, type Summary } from '@lek/domain';
import { createStore } from 'zustand/vanilla';
import { createNavigation, type Navigation } from '../address/navigation.ts';
import { createFormat, type Format } from '../forms/format.ts';
import { createTyping, type Typing } from '../forms/typing.ts';
import { createTranslate, type Translate } from '../messages/catalogue.ts';
import { stopAll, type Readable, type Stop } from '../presenter.ts';
import type { Environment } from './environment.ts';
import { guardedClient } from './guarded-client.ts';
import { createNotices, type Notices } from './notices.ts';
import { createPreferences, type Preferences } from './preferences.ts';
import { createUndo, type Undo } from './undo.ts';
import { watchLedger, type Link } from './watch.ts';

export const FAMILY_KINDS: readonly RecordKind[] = ['participant', 'account', 'category'];

/** The clock is asked this often whether the day has turned. One long timer would be late after the machine slept. */
const DAY_LOOK_MS = 1000;

export interface SessionState {
  readonly family: Family;
  /** The summary of everything: each account's balance, and each person's wash and net worth. */
  readonly balances: Summary;
  /** Whose share the screens show. Null is the whole family. */
  readonly personId: ParticipantId | null;
  readonly link: Link;
  /** Changes at midnight, so that whatever goes by it is worked out again. */
  readonly today: LocalDate;
  /** Why nothing can be saved, if that is so. */
  readonly halt: Halt | null;
  /** Rises when every screen is to start afresh, as after a restore. */
  readonly freshStarts: number;
  /** The ledger was restored under unsaved typing, which stays until the user lets it go. */
  readonly isOutdated: boolean;
  /** What last replaced the ledger's contents was a reset of the testing database, and no restore. */
  readonly wasReset: boolean;
}

/** One window's use of one ledger: what every presenter is given. */
export interface Session {
  readonly ledger: LedgerClient;
  readonly environment: Environment;
  readonly state: Readable<SessionState>;
  readonly format: Format;
  readonly t: Translate;
  readonly typing: Typing;
  readonly navigation: Navigation;
  readonly notices: Notices;
  readonly preferences: Preferences;
  readonly undo: Undo;
  today(): LocalDate;
  showPerson(personId: ParticipantId | null): void;
  /** Awaits a write, says that it is done, and makes it one step to undo. A refusal is thrown on. */
  write<Result extends Written>(label: string | ((result: Result) => string), call: Promise<Result>): Promise<Result>;
  /** Calls back after any write of these kinds, by anyone. The family is up to date by then. */
  onChange(kinds: readonly RecordKind[], listener: () => void): Stop;
  /** For a caller that needs a record it has just saved, ahead of the change event. */
  reloadFamily(): Promise<void>;
  /** Tries a broken link now, as after signing in again, instead of at its next turn. */
  reconnect(): void;
  /** Awaits a restore that this window asked for, and so need not be told of. */
  restoring<Result>(call: () => Promise<Result>): Promise<Result>;
  startAfresh(): void;
  /** The host has gone on to another ledger. What is on screen stays, and no call is let through to that one. */
  detach(): void;
  close(): void;
}

export async function openSession(client: LedgerClient, environment: Environment): Promise<Session> {
  let isDetached = false;
  const ledger = guardedClient(client, () => {
    if (isDetached) throw refusal('ledgerClosedElsewhere');
  });
  const loadFamily = (): Promise<Family> => ledger.family.get();
  const loadBalances = (): Promise<Summary> => ledger.reports.summary({});
  const [family, balances] = await Promise.all([loadFamily(), loadBalances()]);
  const today = (): LocalDate => localDayOf(environment.nowMs());
  const state = createStore<SessionState>(() => ({
    family,
    balances,
    personId: null,
    link: 'live',
    today: today(),
    halt: null,
    freshStarts: 0,
    isOutdated: false,
    wasReset: false,
  }));
  const listeners = new Set<{ kinds: readonly RecordKind[]; listener: () => void }>();
  const t = createTranslate();
  const notices = createNotices();
  const undo = createUndo(ledger, notices);
  const preferences = createPreferences(environment);
  const navigation = createNavigation(environment.addressBar);
  const dayTimer = setInterval(
    () => today() !== state.getState().today && state.setState({ today: today() }),
    DAY_LOOK_MS,
  );

  async function reloadFamily(): Promise<void> {
    const latest = await loadFamily();
    state.setState(({ personId }) => ({
      family: latest,
      personId: latest.participants.some(({ id }) => id === personId) ? personId : null,
    }));
  }

  function startAfresh(): void {
    state.setState(({ freshStarts }) => ({ freshStarts: freshStarts + 1, isOutdated: false }));
    if (navigation.address().params?.edit) navigation.setParams({ edit: undefined });
  }

  let isOwnRestore = false;
  function onRestore(wasReset: boolean): void {
    state.setState({ wasReset });
    undo.forgetAll();
    if (navigation.hasUnsavedWork()) state.setState({ isOutdated: true });
    else startAfresh();
    if (wasReset) notices.tell(t('windows.testingReset'));
    else if (!isOwnRestore) notices.tell('The ledger has been restored from a backup');
    isOwnRestore = false;
  }

  let seen: { epoch: string | undefined } | undefined;
  const watch = watchLedger(ledger, {
    async onEvent({ kinds, epoch, halt = null }) {
      const isRestored = seen !== undefined && seen.epoch !== epoch;
      // The first event cannot say what changed between the loading above and itself.
      const touches = (wanted: readonly RecordKind[]): boolean =>
        !seen || isRestored || wanted.some((kind) => kinds.includes(kind));
      if (halt?.message !== state.getState().halt?.message) state.setState({ halt });
      if (touches(FAMILY_KINDS)) await reloadFamily();
      for (const entry of listeners) if (touches(entry.kinds)) entry.listener();
      if (touches(['transaction'])) state.setState({ balances: await loadBalances() });
      if (isRestored) onRestore(epoch?.startsWith(RESET_EPOCH) ?? false);
      seen = { epoch };
    },
    onLink: (link) => link !== state.getState().link && state.setState({ link }),
    takeSlot: environment.takeStreamSlot,
  });

  return {
    ledger,
    environment,
    state,
    format: createFormat(environment.locale, family.currency),
    t,
    typing: createTyping({
      locale: environment.locale,
      currency: family.currency,
      today,
      centsWithoutPoint: () => preferences.state.getState().centsWithoutPoint,
    }),
    navigation,
    notices,
    preferences,
    undo,
    today,
    showPerson: (personId) => state.setState({ personId }),
    async write(label, call) {
      const result = await call;
      const { revision } = result;
      if (state.getState().isOutdated) state.setState({ isOutdated: false });
      if (revision !== null) undo.remember({ revision, label: typeof label === 'string' ? label : label(result) });
      return result;
    },
    onChange(kinds, listener) {
      const entry = { kinds, listener };
      listeners.add(entry);
      return () => listeners.delete(entry);
    },
    reloadFamily,
    reconnect: watch.retryNow,
    restoring(call) {
      isOwnRestore = true;
      return call().catch((error: unknown) => {
        isOwnRestore = false;
        throw error;
      });
    },
    startAfresh,
    detach() {
      isDetached = true;
      watch.stop();
      undo.forgetAll();
    },
    close: stopAll(watch.stop, navigation.start(), () => clearInterval(dayTimer)),
  };
}
