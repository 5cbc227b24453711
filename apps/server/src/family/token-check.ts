import type { Ledger } from '@lek/service';
import { newQueue, refusal, type Refusal } from '@lek/domain';
import { usersOfTokens } from '@lek/service/sign-ins';
import type { User } from '@lek/contract';

export type TokenCheck = (token: string) => Promise<User>;

export function notSignedIn(): Refusal {
  return refusal('notSignedIn');
}

/**
 * Asks the database every time, so that a sign-out through any server holds at once on all of them. The tokens that
 * arrive while one question is out go together in the next, so a busy server asks far less often than it is asked.
 */
export function tokenCheck(ledger: Ledger): TokenCheck {
  const inTurn = newQueue();
  let next: { tokens: Set<string>; answer: Promise<Map<string, User>> } | undefined;

  function gather(): NonNullable<typeof next> {
    const tokens = new Set<string>();
    const answer = inTurn(() => {
      next = undefined;
      return usersOfTokens(ledger, [...tokens]);
    });
    return { tokens, answer };
  }

  return async (token) => {
    next ??= gather();
    next.tokens.add(token);
    const user = (await next.answer).get(token);
    if (!user) throw notSignedIn();
    return user;
  };
}
