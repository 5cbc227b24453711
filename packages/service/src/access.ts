import { ROLES, type Role } from '@lek/contract';
import { refusal } from '@lek/domain';

export interface Caller {
  /** Whom History names. Null in the desktop app and the command, where nobody signs in. */
  readonly name: string | null;
  readonly role: Role;
}

/** Whoever can open the ledger's file or database can do anything with it. */
export const OWNER: Caller = { name: null, role: 'admin' };

/** The one place that decides access. A procedure that names no role is closed. */
export function checkAccess(caller: Caller, needed: Role | undefined): void {
  if (needed === undefined) throw refusal('openToNobody');
  if (ROLES.indexOf(caller.role) < ROLES.indexOf(needed)) throw refusal('roleTooLow', { needed, role: caller.role });
}
