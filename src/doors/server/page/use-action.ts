import { useRef, useState } from 'preact/hooks';

export interface Action {
  busy: boolean;
  error?: Error;
  /** Does nothing while the last one is still going, so a double click acts once. */
  run(work: () => Promise<unknown>): void;
}

export function useAction(): Action {
  const [state, setState] = useState<{ busy: boolean; error?: Error }>({ busy: false });
  const going = useRef(false);
  async function run(work: () => Promise<unknown>) {
    if (going.current) return;
    going.current = true;
    setState({ busy: true });
    const error = await work().then(
      () => undefined,
      (failure: Error) => failure,
    );
    going.current = false;
    setState({ busy: false, error });
  }
  return { ...state, run };
}
