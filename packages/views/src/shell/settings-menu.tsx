import { ActionIcon, Menu, useMantineColorScheme } from '@mantine/core';
import { IconCheck, IconCoins, IconDeviceDesktop, IconMoon, IconSettings, IconSun } from '@tabler/icons-react';
import type { ReactElement, ReactNode } from 'react';
import { useStore } from 'zustand';
import { useSession } from '../app/session.ts';
import { LedgerMenu } from '../start/in-ledger.tsx';

const SCHEMES = [
  { scheme: 'light', label: 'Light', Icon: IconSun },
  { scheme: 'dark', label: 'Dark', Icon: IconMoon },
  { scheme: 'auto', label: 'As the system', Icon: IconDeviceDesktop },
] as const;

export function SettingsMenu({ children }: { children: ReactNode }): ReactElement {
  const { preferences } = useSession();
  const { centsWithoutPoint } = useStore(preferences.state);
  const { colorScheme, setColorScheme } = useMantineColorScheme();
  const tick = <IconCheck size={15} role="img" aria-label="on" />;
  return (
    <Menu position="bottom-end" width={270}>
      <Menu.Target>
        <ActionIcon size="lg" aria-label="Settings">
          <IconSettings size={18} />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label>Appearance</Menu.Label>
        {SCHEMES.map(({ scheme, label, Icon }) => (
          <Menu.Item
            key={scheme}
            leftSection={<Icon size={16} />}
            rightSection={scheme === colorScheme && tick}
            onClick={() => setColorScheme(scheme)}
          >
            {label}
          </Menu.Item>
        ))}
        <Menu.Divider />
        <Menu.Item
          leftSection={<IconCoins size={16} />}
          rightSection={centsWithoutPoint && tick}
          onClick={() => preferences.setCentsWithoutPoint(!centsWithoutPoint)}
        >
          Type cents without the point
        </Menu.Item>
        <Menu.Divider />
        <LedgerMenu />
        {children}
      </Menu.Dropdown>
    </Menu>
  );
}
