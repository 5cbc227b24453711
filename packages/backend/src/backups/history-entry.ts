import { recordKind } from '@lek/contract';
import type { Replacement } from '@lek/database/backups';
import { english, type HistoryEvent } from '@lek/domain';

/** What History says when a whole ledger is replaced. It names every kind of record, so that every screen reloads. */
export function replacementEntry(event: HistoryEvent, atMs: number, actor: string | null): Replacement['entry'] {
  return { atMs, actor, label: english(event), event: JSON.stringify(event), kinds: recordKind.options.join(' ') };
}
