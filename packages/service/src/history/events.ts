import { message } from '@lek/contract';
import { isKnownMessage, msg, type HistoryEvent, type Message } from '@lek/domain';

/** Before format 3 an entry had only its English label, in which these marked an undo and a redo. */
const LABEL_MARKS = [
  ['Undid: ', 'undid'],
  ['Redid: ', 'redid'],
] as const;

function eventOfLabel(label: string): Message {
  const [mark, id] = LABEL_MARKS.find(([start]) => label.startsWith(start)) ?? [];
  const change = msg('verbatim', { text: label.slice(mark?.length) });
  return id ? msg(id, { change }) : change;
}

/** What a stored entry says happened. Its label stands in where it has no event, or one that only a later LEK knows. */
export function eventOf({ event, label }: { event: string | null; label: string }): Message {
  const stored = message.safeParse(JSON.parse(event ?? 'null')).data;
  return stored && isKnownMessage(stored) ? stored : eventOfLabel(label);
}

/** The change that an undo or a redo was of. Any other event is its own. */
export function changeIn(event: Message): Message {
  return event.id === 'undid' || event.id === 'redid' ? message.parse(event.values.change) : event;
}

export function reversalOf(event: Message): HistoryEvent {
  return msg(event.id === 'undid' ? 'redid' : 'undid', { change: changeIn(event) });
}
