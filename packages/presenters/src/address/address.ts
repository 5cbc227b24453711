import { isId } from '@lek/domain';

export type Params = Readonly<Record<string, string | undefined>>;

/** Where the user is: `#/account/3?from=2025-01-01` is the screen `account`, the id 3 and one parameter. */
export interface Address {
  readonly screen: string;
  readonly id?: number;
  readonly params?: Params;
}

export function hashOf({ screen, id, params = {} }: Address): string {
  const given = Object.entries(params).flatMap(([name, value]) => (value ? [[name, value]] : []));
  const query = new URLSearchParams(given).toString();
  return `#/${screen}${id === undefined ? '' : `/${id}`}${query && `?${query}`}`;
}

export function addressFrom(hash: string): Address {
  const [, screen = '', id, query] = /^#?\/?([\w-]*)(?:\/(\d+))?[^?]*(?:\?(.*))?$/s.exec(hash) ?? [];
  return {
    screen,
    id: isId(Number(id)) ? Number(id) : undefined,
    params: Object.fromEntries(new URLSearchParams(query)),
  };
}

export function withParams(address: Address, params: Params): Address {
  return { ...address, params: { ...address.params, ...params } };
}

export function isSameScreen(left: Address, right: Address): boolean {
  return left.screen === right.screen && left.id === right.id;
}
