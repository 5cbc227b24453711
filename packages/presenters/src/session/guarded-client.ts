/** The same client, but each call is first put to `check`, which may refuse it. */
export function guardedClient<Client extends object>(client: Client, check: () => void): Client {
  return new Proxy(client, {
    get(target, name) {
      const member: unknown = Reflect.get(target, name);
      return member instanceof Object ? guardedClient(member, check) : member;
    },
    async apply(target, self, values) {
      check();
      return target instanceof Function ? Reflect.apply(target, self, values) : undefined;
    },
  });
}
