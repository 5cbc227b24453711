import type { LocalDate } from '@lek/domain';
import type { Stop } from '../presenter.ts';
import type { Session } from './session.ts';

/** Calls back when the day turns under an open window. */
export function onNewDay({ state }: Session, listener: (today: LocalDate, before: LocalDate) => void): Stop {
  return state.subscribe((now, before) => now.today !== before.today && listener(now.today, before.today));
}

/** Keeps a date field that offers today on today, unless another day has been typed in it. */
export function keepOnToday(session: Session, text: () => string, set: (text: string) => void): Stop {
  const { dateText } = session.typing;
  return onNewDay(session, (today, before) => text() === dateText(before) && set(dateText(today)));
}
