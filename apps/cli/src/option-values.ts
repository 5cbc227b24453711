import { localDate, refusal, Refusal, type LocalDate } from '@lek/domain';
import { InvalidArgumentError } from 'commander';

/** Lets a domain parser read an option's value. What it refuses is wrong usage. */
export function readBy<Value>(parse: (text: string) => Value): (text: string) => Value {
  return (text) => {
    try {
      return parse(text);
    } catch (error) {
      throw error instanceof Refusal ? new InvalidArgumentError(`${error.message}.`) : error;
    }
  };
}

export const dateValue: (text: string) => LocalDate = readBy(localDate);

export function wholeNumberValue(least: number): (text: string) => number {
  return readBy((text) => {
    if (!/^\d{1,9}$/.test(text) || Number(text) < least) throw refusal('notAWholeNumberFrom', { least });
    return Number(text);
  });
}
