import { links } from '@lek/presenters';
import { useSession } from '../app/session.ts';

/** Opens the editor, on the account being looked at if there is one. If it is open, puts the caret back in it. */
export function useStartTransaction(): () => void {
  const { navigation } = useSession();
  return () => {
    const { screen, id } = navigation.address();
    if (screen !== 'new') return navigation.go(links.newTransaction(screen === 'account' ? id : undefined));
    // Arriving anew closes the drawer on a phone.
    navigation.setParams({});
    document.querySelector<HTMLElement>('main [name=description]')?.focus();
  };
}
