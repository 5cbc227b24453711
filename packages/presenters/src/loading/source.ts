import type { RecordKind } from '@lek/contract';
import { isSameScreen } from '../address/address.ts';
import { stopAll, type Readable, type Stop } from '../presenter.ts';
import type { Session } from '../session/session.ts';

/** What some data depends on. */
export interface Source<Input> {
  /** It is loaded again after any write of these kinds. */
  readonly kinds: readonly RecordKind[];
  /** Plain data. It is worked out again when the address, the session or a followed store changes. */
  input(): Input;
  readonly follows?: readonly Readable<unknown>[];
}

export interface SourceListener<Input> {
  /** Called at once, and then whenever the input differs. */
  onInput(input: Input): void;
  onChange(): void;
}

export function followSource<Input>(session: Session, source: Source<Input>, listener: SourceListener<Input>): Stop {
  const home = session.navigation.address();
  let last: string | undefined;

  function check(): void {
    // A screen that is being left must not load by the next one's address.
    if (!isSameScreen(home, session.navigation.address())) return;
    const input = source.input();
    const text = JSON.stringify([input]);
    if (text === last) return;
    last = text;
    listener.onInput(input);
  }

  check();
  const stores: Readable<unknown>[] = [session.navigation.state, session.state, ...(source.follows ?? [])];
  return stopAll(session.onChange(source.kinds, listener.onChange), ...stores.map((store) => store.subscribe(check)));
}
