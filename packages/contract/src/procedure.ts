import { oc } from '@orpc/contract';
import { refusals } from './errors.ts';
import type { Role } from './roles.ts';

export interface ProcedureMeta {
  /** The least role that may call it. A procedure that names none is closed to everyone. */
  readonly role?: Role;
  /** The largest request that HTTP hosts take for it, if that is not their usual megabyte. */
  readonly maxBodyBytes?: number;
}

const procedure = oc.$meta<ProcedureMeta>({}).errors(refusals);

export const forViewers = procedure.meta({ role: 'viewer' });
export const forEditors = procedure.meta({ role: 'editor' });
export const forAdmins = procedure.meta({ role: 'admin' });
