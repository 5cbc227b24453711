import type { Family, LocalDate, ParticipantId } from '@lek/domain';
import type { Address, Format, Presenter, Session, Translate } from '@lek/presenters';
import { createContext, use, useEffect, useState } from 'react';
import { useStore } from 'zustand';

export const SessionContext = createContext<Session | null>(null);

export function useSession(): Session {
  const session = use(SessionContext);
  if (!session) throw new Error('This view needs an open ledger around it');
  return session;
}

/** Makes a presenter once, and runs it for as long as the view is shown. */
export function usePresenter<Made extends Presenter>(create: (session: Session) => Made): Made {
  const session = useSession();
  const [presenter] = useState(() => create(session));
  useEffect(() => presenter.start(), [presenter]);
  return presenter;
}

export function useFamily(): Family {
  return useStore(useSession().state, (state) => state.family);
}

/** Whose share is shown. Null is the whole family. */
export function usePersonId(): ParticipantId | null {
  return useStore(useSession().state, (state) => state.personId);
}

export function useToday(): LocalDate {
  return useStore(useSession().state, (state) => state.today);
}

export function useFormat(): Format {
  return useSession().format;
}

export function useTranslate(): Translate {
  return useSession().t;
}

export function useAddress(): Address {
  return useStore(useSession().navigation.state, (state) => state.address);
}
