import { useEffect, useState, type ComponentType } from 'react';
import { screenNamed, type Screen } from '../screens.ts';

type Loaded = ReadonlyMap<Screen, ComponentType | Error>;

/**
 * Fetches a screen's code when it is first shown. `lazy` would hold each one back for 300 ms, and lose the letters
 * typed straight after N, which is also why the editor is fetched ahead.
 */
export function useScreenView(screen: Screen | undefined): ComponentType | undefined {
  const [loaded, setLoaded] = useState<Loaded>(new Map());

  useEffect(() => {
    for (const wanted of [screen, screenNamed('new')]) {
      void wanted
        ?.load()
        .then(
          ({ default: View }) => View,
          (cause: unknown) => new Error(`${wanted.title} could not be fetched`, { cause }),
        )
        .then((view) =>
          setLoaded((before) => (before.get(wanted) === view ? before : new Map(before).set(wanted, view))),
        );
    }
  }, [screen]);

  const view = screen && loaded.get(screen);
  return view instanceof Error
    ? () => {
        throw view;
      }
    : view;
}
